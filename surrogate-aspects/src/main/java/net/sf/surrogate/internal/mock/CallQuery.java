package net.sf.surrogate.internal.mock;

import java.util.List;
import java.util.Optional;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.opentest4j.AssertionFailedError;

/** Questions about the calls that a mock has had. Each returns its failure, or nothing when the answer is yes. */
public record CallQuery(Mock mock, CallFilter filter) {

    /** Checks the number of these calls. A count that zero calls would meet has to hold for the whole wait. */
    public Optional<AssertionFailedError> hasCount(Count expected, Waiting waiting) {
        if (expected.min() == 0) {
            return waiting.whileYes(mock, () -> hasCount(expected));
        }
        return waiting.untilYes(
                mock,
                () -> hasCount(expected),
                () -> mock.history().matching(filter).size() > expected.max());
    }

    private Optional<AssertionFailedError> hasCount(Count expected) {
        History history = mock.history();
        List<RecordedCall> matching = history.matching(filter);
        long calls = filter.acceptsAll() ? history.total() : matching.size();
        boolean settled = calls > expected.max() || (expected.allows(calls) && expected.max() == Long.MAX_VALUE);
        if (!filter.acceptsAll() && !settled) {
            history.requireComplete();
        }
        if (!expected.allows(calls)) {
            return Optional.of(history.countFailure(filter, calls, expected, ""));
        }
        cover(history, matching);
        if (expected.min() > 0) {
            matching.forEach(filter::capture);
        }
        return Optional.empty();
    }

    /** Checks that the last of these calls came before the other mock's first. */
    public Optional<AssertionFailedError> precedes(Mock other) {
        History history = mock.history();
        History later = other.history();
        if (!filter.acceptsAll()) {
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
            long lastOrder = filter.acceptsAll() ? history.lastOrder() : last.order;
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
        History history = mock.history();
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
