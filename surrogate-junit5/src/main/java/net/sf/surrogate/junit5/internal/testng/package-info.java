/** Puts TestNG's classes and tests inside their lives. */
@NullMarked
package net.sf.surrogate.junit5.internal.testng;

import org.jspecify.annotations.NullMarked;
