/** Generates stand-ins, has AspectJ weave them, and keeps the result for the next run. */
@NullMarked
package net.sf.surrogate.internal.standin;

import org.jspecify.annotations.NullMarked;
