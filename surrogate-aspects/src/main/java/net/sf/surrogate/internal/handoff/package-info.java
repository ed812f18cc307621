/** Carries a test's scope with the tasks that it hands to executors and the items that it queues, in parallel runs. */
@NullMarked
package net.sf.surrogate.internal.handoff;

import org.jspecify.annotations.NullMarked;
