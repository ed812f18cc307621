/** What {@code Whitebox} does beyond reflection: it takes the current test's mocks and values into account. */
@NullMarked
package net.sf.surrogate.internal.whitebox;

import org.jspecify.annotations.NullMarked;
