/** The lines that {@code surrogate.debug} prints. */
@NullMarked
package net.sf.surrogate.internal.trace;

import org.jspecify.annotations.NullMarked;
