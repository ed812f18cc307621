/** Tells the lives of classes and tests what a JUnit 4 runner is doing. */
@NullMarked
package net.sf.surrogate.junit5.internal.junit4;

import org.jspecify.annotations.NullMarked;
