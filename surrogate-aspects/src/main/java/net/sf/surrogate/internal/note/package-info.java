/** Builds the one note that a failed test gets, from what its mocks have recorded. */
@NullMarked
package net.sf.surrogate.internal.note;

import org.jspecify.annotations.NullMarked;
