/** Runs a copy of some of a class's code, in a hidden class that has the access and the gates of the original. */
@NullMarked
package net.sf.surrogate.internal.copy;

import org.jspecify.annotations.NullMarked;
