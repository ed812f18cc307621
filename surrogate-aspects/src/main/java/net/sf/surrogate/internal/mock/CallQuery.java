package net.sf.surrogate.internal.mock;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.opentest4j.AssertionFailedError;

/** Questions about the calls that a mock has had. Each returns its failure, or nothing when the answer is yes. */
public final class CallQuery {
    private final CallSelection selection;
    private final Mock mock;
    private final CallFilter filter;

    /** The kept calls that the last count found. */
    private List<RecordedCall> counted = Lists.of();

    public CallQuery(CallSelection selection) {
        this.selection = selection;
        mock = selection.mock();
        filter = selection.filter();
    }

    public Mock mock() {
        return mock;
    }

    /**
     * Checks the number of these calls. A count that zero calls would meet has to hold for the whole wait. The captors
     * get each counted call once, however often the wait has looked at it.
     */
    public Optional<AssertionFailedError> hasCount(Count expected, Waiting waiting) {
        Supplier<Optional<AssertionFailedError>> question = () -> hasCountNow(expected);
        Optional<AssertionFailedError> failure;
        if (expected.min() == 0) {
            failure = waiting.whileYes(mock, question);
        } else {
            failure = waiting.untilYes(mock, question, () -> counted.size() > expected.max());
        }
        if (!failure.isPresent()) {
            counted.forEach(filter::capture);
        }
        return failure;
    }

    private Optional<AssertionFailedError> hasCountNow(Count expected) {
        History history = selection.history();
        counted = history.matching(filter);
        long calls = selection.needsCalls() ? counted.size() : history.total();
        boolean settled = calls > expected.max() || (expected.allows(calls) && expected.max() == Long.MAX_VALUE);
        if (!settled) {
            selection.requireComplete(history);
        }
        if (!expected.allows(calls)) {
            return Optional.of(history.countFailure(filter, calls, expected, ""));
        }
        cover(history, counted);
        return Optional.empty();
    }

    /** Checks that the last of these calls came before the first of the others. */
    public Optional<AssertionFailedError> precedes(CallSelection others) {
        History history = selection.history();
        History later = others.history();
        selection.requireComplete(history);
        List<RecordedCall> matching = history.matching(filter);
        List<RecordedCall> following = later.matching(others.filter());
        if (following.isEmpty() || !others.sawAllReceivers()) {
            others.requireComplete(later);
        }
        String problem;
        if (matching.isEmpty()) {
            problem = mock.member() + " was never called" + filter + "." + history.listing(filter, history.kept());
        } else if (following.isEmpty()) {
            problem = others.mock().member() + " was never called" + others.filter() + "."
                    + later.listing(others.filter(), later.kept());
        } else {
            RecordedCall last = matching.get(matching.size() - 1);
            RecordedCall first = following.get(0);
            boolean droppedLaterOnes = history.total() > history.kept().size() && history.lastOrder() >= first.order;
            if (last.isBefore(first) && !droppedLaterOnes) {
                cover(history, matching);
                return Optional.empty();
            }
            problem = "its last call came after the other's first." + last.caller.line("last call")
                    + first.caller.line("the other's first call");
        }
        return Optional.of(Failures.broken("Expected " + mock.member() + " to be called" + filter + " before "
                + others.mock().member() + others.filter() + ", but " + problem));
    }

    /**
     * Checks that an assertion or an expectation has accounted for every call, whatever the filter. A mock that only
     * records beside the test's own is left out.
     */
    public Optional<AssertionFailedError> hasNoOtherCalls() {
        return selection.mocks().stream()
                .filter(each -> each == mock || each.standing() != Standing.RECORDING)
                .map(CallQuery::otherCallsOf)
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private static Optional<AssertionFailedError> otherCallsOf(Mock mock) {
        History history = mock.historyForTest();
        List<Rule> expecting;
        synchronized (mock) {
            expecting = mock.allRules().stream().filter(Rule::hasExpectation).collect(Collectors.toList());
        }
        if (expecting.contains(mock.general()) || mock.coveredCalls >= history.total()) {
            return Optional.empty();
        }
        List<RecordedCall> others = history.kept().stream()
                .filter(call ->
                        !call.covered && expecting.stream().noneMatch(rule -> rule.countedBeforeExpecting(call)))
                .collect(Collectors.toList());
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
        if (!matching.isEmpty() && filter.receiver() instanceof LinkResults link) {
            link.cover();
        }
        if (filter.acceptsAll() && selection.mocks().size() == 1) {
            mock.coveredCalls = history.total();
        }
    }
}
