/** What differs between JDKs, and what the library of Java 8 lacks. */
@NullMarked
package net.sf.surrogate.internal.jdk;

import org.jspecify.annotations.NullMarked;
