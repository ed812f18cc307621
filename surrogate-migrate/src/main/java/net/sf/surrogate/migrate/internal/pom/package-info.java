/** Reads and edits Maven POMs. */
@NullMarked
package net.sf.surrogate.migrate.internal.pom;

import org.jspecify.annotations.NullMarked;
