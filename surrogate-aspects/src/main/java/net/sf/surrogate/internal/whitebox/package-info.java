/**
 * Finds the members that {@code Whitebox} names, and reaches them with the current test's mocks and values in effect.
 */
@NullMarked
package net.sf.surrogate.internal.whitebox;

import org.jspecify.annotations.NullMarked;
