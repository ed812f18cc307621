/** Which test a thread works for. */
@NullMarked
package net.sf.surrogate.internal.threads;

import org.jspecify.annotations.NullMarked;
