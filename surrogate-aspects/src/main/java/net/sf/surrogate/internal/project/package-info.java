/** Finds the class path's folders and jars, and tells the project's code from libraries and test tooling. */
@NullMarked
package net.sf.surrogate.internal.project;

import org.jspecify.annotations.NullMarked;
