package net.sf.surrogate.internal.mock;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What a mock found as it counted one call.
 *
 * @param number among all the mock's calls, from 1
 * @param numberInHistory among those since the history was last cleared
 * @param roomForElements how many more elements the history's snapshots of arguments may hold
 * @param outcome null if neither a rule nor the mock's group has one, or another mock is to give it
 * @param excess the upper bound that the call passed, if any
 * @param expected the arguments that were queued for this call, if any
 */
record CountedCall(
        long number,
        long numberInHistory,
        AtomicLong roomForElements,
        @Nullable Outcome outcome,
        Rule.@Nullable Excess excess,
        Mock.@Nullable ExpectedArguments expected) {
    boolean mayFail() {
        return expected != null || excess != null;
    }
}
