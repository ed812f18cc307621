/** A test's life: when mocks are made, live, verified and dropped. It knows no test runner. */
@NullMarked
package net.sf.surrogate.junit5.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
