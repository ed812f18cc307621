/** The mocks that are added by hand, with {@code SurrogateManager}. */
@NullMarked
package net.sf.surrogate.internal.manual;

import org.jspecify.annotations.NullMarked;
