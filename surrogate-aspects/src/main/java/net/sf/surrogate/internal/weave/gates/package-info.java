/** Writes gates into a class file. */
@NullMarked
package net.sf.surrogate.internal.weave.gates;

import org.jspecify.annotations.NullMarked;
