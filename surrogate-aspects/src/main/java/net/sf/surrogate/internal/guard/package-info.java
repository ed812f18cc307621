/** Refuses a mock that could not take effect, with the cause and the fix. */
@NullMarked
package net.sf.surrogate.internal.guard;

import org.jspecify.annotations.NullMarked;
