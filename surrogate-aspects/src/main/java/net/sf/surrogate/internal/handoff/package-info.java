/** Carries a test's scope with the tasks that it hands to executors, in parallel runs. */
@NullMarked
package net.sf.surrogate.internal.handoff;

import org.jspecify.annotations.NullMarked;
