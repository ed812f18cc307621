/** Reads the annotations of a loaded test class, and makes the mocks that they declare. */
@NullMarked
package net.sf.surrogate.junit5.internal.declare;

import org.jspecify.annotations.NullMarked;
