/** A test's life: when mocks are made, live, verified and dropped. */
@NullMarked
package net.sf.surrogate.junit5.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
