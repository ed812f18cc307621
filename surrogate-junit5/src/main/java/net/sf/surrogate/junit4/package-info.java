/** The rule that gives JUnit 4 tests Surrogate's annotations. */
@NullMarked
package net.sf.surrogate.junit4;

import org.jspecify.annotations.NullMarked;
