package net.sf.surrogate.internal.mock;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/**
 * The calls that an assertion is about: those of some mocks that pass a filter.
 *
 * @param mocks the one that the test knows comes first; others overlap it
 * @param forAllReceivers if the assertion is about any receiver, the mocks that may have seen all of them
 */
public record CallSelection(List<Mock> mocks, CallFilter filter, List<Mock> forAllReceivers) {
    /** Selects all calls of one mock. */
    public static CallSelection of(Mock mock) {
        return new CallSelection(Lists.of(mock), CallFilter.ALL, Lists.of());
    }

    public Mock mock() {
        return mocks.get(0);
    }

    /** Returns the selection with these arguments in place of its own. */
    public CallSelection withArguments(@Nullable Object @Nullable [] args) {
        CallFilter anyArguments = new CallFilter(filter.receiver(), null);
        return new CallSelection(mocks, anyArguments.given(mock().member(), args), forAllReceivers);
    }

    /** Tells whether the calls must be looked at, so that a total will not do. */
    boolean needsCalls() {
        return filter.needsCalls() || mocks.size() > 1;
    }

    /** Returns the calls of all the mocks, each once and in order, and notes that the test has asked. */
    History history() {
        if (mocks.size() == 1) {
            return mock().historyForTest();
        }
        Set<RecordedCall> calls = new LinkedHashSet<>();
        long dropped = 0;
        long lastOrder = 0;
        for (Mock mock : mocks) {
            History history = mock.historyForTest();
            calls.addAll(history.kept());
            dropped = Math.max(dropped, history.total() - history.kept().size());
            lastOrder = Math.max(lastOrder, history.lastOrder());
        }
        List<RecordedCall> kept = calls.stream()
                .filter(call -> !wasCleared(call))
                .sorted(Comparator.comparingLong(call -> call.order))
                .collect(Collectors.toList());
        return new History(mock().member(), kept, kept.size() + dropped, lastOrder);
    }

    /** Tells whether the test has cleared the calls of a mock that is for this call's receiver, since it was made. */
    private boolean wasCleared(RecordedCall call) {
        return mocks.stream()
                .anyMatch(mock -> call.order < mock.clearedAt
                        && (call.target() == null || mock.member().type().isInstance(call.target())));
    }

    /** Tells whether no call has been left out for its receiver. */
    public boolean sawAllReceivers() {
        return forAllReceivers.isEmpty() || !forAllReceivers.stream().allMatch(Mock::wasPassedBy);
    }

    /** Refuses to answer from the history, if calls that might change the answer are not in it. */
    void requireComplete(History history) {
        if (needsCalls()) {
            history.requireComplete();
        }
        if (!sawAllReceivers()) {
            throw Failures.badArgument("The mock of " + mock().member() + " is limited to some receivers, and a call"
                    + " on another one was not recorded. Name the receiver in the lambda. Or, before the code runs,"
                    + " write the same lambda in whenCalled(..).");
        }
    }
}
