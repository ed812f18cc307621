package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.opentest4j.AssertionFailedError;

/** Questions about the calls that a mock has had. Each returns its failure, or nothing when the answer is yes. */
public record CallQuery(Mock mock, CallFilter filter) {

    /**
     * Checks the number of these calls. A count that zero calls would meet has to hold for the whole wait. The captors
     * get each counted call once, however often the wait has looked at it.
     */
    public Optional<AssertionFailedError> hasCount(Count expected, Waiting waiting) {
        List<RecordedCall> counted = new ArrayList<>();
        Supplier<Optional<AssertionFailedError>> question = () -> hasCount(expected, counted);
        Optional<AssertionFailedError> failure;
        if (expected.min() == 0) {
            failure = waiting.whileYes(mock, question);
        } else {
            failure = waiting.untilYes(mock, question, () -> counted.size() > expected.max());
        }
        if (failure.isEmpty()) {
            counted.forEach(filter::capture);
        }
        return failure;
    }

    /** Checks the number of these calls now, and leaves the kept ones in the list. */
    private Optional<AssertionFailedError> hasCount(Count expected, List<RecordedCall> matching) {
        History history = mock.historyForTest();
        matching.clear();
        matching.addAll(history.matching(filter));
        long calls = filter.needsCalls() ? matching.size() : history.total();
        boolean settled = calls > expected.max() || (expected.allows(calls) && expected.max() == Long.MAX_VALUE);
        if (filter.needsCalls() && !settled) {
            history.requireComplete();
        }
        if (!expected.allows(calls)) {
            return Optional.of(history.countFailure(filter, calls, expected, ""));
        }
        cover(history, matching);
        return Optional.empty();
    }

    /** Checks that the last of these calls came before the other mock's first. */
    public Optional<AssertionFailedError> precedes(Mock other) {
        History history = mock.historyForTest();
        History later = other.historyForTest();
        if (filter.needsCalls()) {
            history.requireComplete();
        }
        List<RecordedCall> matching = history.matching(filter);
        String problem;
        if (matching.isEmpty()) {
            problem = mock.member() + " was never called" + filter + "." + history.listing(filter, history.kept());
        } else if (later.total() == 0) {
            problem = other.member() + " was never called." + history.listing(filter, history.kept());
        } else {
            RecordedCall last = matching.get(matching.size() - 1);
            RecordedCall first = later.kept().get(0);
            long lastOrder = filter.needsCalls() ? last.order : history.lastOrder();
            if (lastOrder < first.order) {
                cover(history, matching);
                return Optional.empty();
            }
            problem = "its last call came after the other's first." + last.caller.line("last call")
                    + first.caller.line("the other's first call");
        }
        return Optional.of(Failures.broken("Expected " + mock.member() + " to be called" + filter + " before "
                + other.member() + ", but " + problem));
    }

    /** Checks that an assertion or an expectation has accounted for every call of the mock, whatever the filter. */
    public Optional<AssertionFailedError> hasNoOtherCalls() {
        History history = mock.historyForTest();
        List<Rule> expecting;
        synchronized (mock) {
            expecting = mock.allRules().stream().filter(Rule::hasExpectation).toList();
        }
        if (expecting.contains(mock.general()) || mock.coveredCalls >= history.total()) {
            return Optional.empty();
        }
        List<RecordedCall> others = history.kept().stream()
                .filter(call ->
                        !call.covered && expecting.stream().noneMatch(rule -> rule.countedBeforeExpecting(call)))
                .toList();
        if (others.isEmpty()) {
            history.requireComplete();
            return Optional.empty();
        }
        return Optional.of(Failures.broken(mock.member() + " had " + Values.counted(others.size(), "call")
                + " that no assertion or expectation covers; expected none."
                + history.listing(CallFilter.ALL, others)));
    }

    private void cover(History history, List<RecordedCall> matching) {
        matching.forEach(call -> call.covered = true);
        if (filter.acceptsAll()) {
            mock.coveredCalls = history.total();
        }
    }
}
