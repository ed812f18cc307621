/** Generates stand-ins, and has AspectJ weave them. */
@NullMarked
package net.sf.surrogate.internal.standin;

import org.jspecify.annotations.NullMarked;
