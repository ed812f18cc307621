/** The OpenRewrite recipe that moves a project from PowerMock to Surrogate. */
@NullMarked
package net.sf.surrogate.migrate;

import org.jspecify.annotations.NullMarked;
