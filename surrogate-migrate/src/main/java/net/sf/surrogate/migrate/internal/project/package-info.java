/** Decides which files convert together, and which modules are then free of PowerMock. */
@NullMarked
package net.sf.surrogate.migrate.internal.project;

import org.jspecify.annotations.NullMarked;
