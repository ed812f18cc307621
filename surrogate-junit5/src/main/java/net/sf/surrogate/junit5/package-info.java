/** Surrogate for JUnit Jupiter: the annotations, the extension and the assertions. */
@NullMarked
package net.sf.surrogate.junit5;

import org.jspecify.annotations.NullMarked;
