/** From annotations to declarations, and from those to mocks. */
@NullMarked
package net.sf.surrogate.junit5.internal.binding;

import org.jspecify.annotations.NullMarked;
