/** Reads and writes class files without loading a class. Names here are in the JVM's form, with slashes. */
@NullMarked
package net.sf.surrogate.internal.bytecode;

import org.jspecify.annotations.NullMarked;
