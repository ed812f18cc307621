/** Gives a test the static fields of a class anew. */
@NullMarked
package net.sf.surrogate.internal.statics;

import org.jspecify.annotations.NullMarked;
