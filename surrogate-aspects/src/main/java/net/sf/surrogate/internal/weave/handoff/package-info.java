/** Rewrites a class of a parallel run so that it tells of the tasks and items that it hands to other threads. */
@NullMarked
package net.sf.surrogate.internal.weave.handoff;

import org.jspecify.annotations.NullMarked;
