/** Class paths and class files, read without loading a class. Names here are in the JVM's form, with slashes. */
@NullMarked
package net.sf.surrogate.internal.classfile;

import org.jspecify.annotations.NullMarked;
