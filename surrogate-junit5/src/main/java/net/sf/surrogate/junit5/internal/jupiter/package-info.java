/** Tells the lives of classes and tests what JUnit Jupiter and its launcher are doing. */
@NullMarked
package net.sf.surrogate.junit5.internal.jupiter;

import org.jspecify.annotations.NullMarked;
