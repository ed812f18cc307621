/** Reads the call that a test wrote in a lambda: its member, its receiver and its arguments, without making it. */
@NullMarked
package net.sf.surrogate.internal.written;

import org.jspecify.annotations.NullMarked;
