/** From annotated fields and parameters to mocks. */
@NullMarked
package net.sf.surrogate.junit5.internal.binding;

import org.jspecify.annotations.NullMarked;
