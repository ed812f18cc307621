/** Keeps what one run has worked out for the next. */
@NullMarked
package net.sf.surrogate.internal.cache;

import org.jspecify.annotations.NullMarked;
