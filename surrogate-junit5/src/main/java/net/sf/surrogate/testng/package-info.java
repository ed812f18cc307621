/** Surrogate for TestNG. */
@NullMarked
package net.sf.surrogate.testng;

import org.jspecify.annotations.NullMarked;
