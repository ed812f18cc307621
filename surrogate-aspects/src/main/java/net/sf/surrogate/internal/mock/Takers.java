package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.sf.surrogate.internal.report.Place;
import org.jspecify.annotations.Nullable;

/**
 * The mocks that take one call, and the rules of each that it matches. There are several where mocks of a member
 * overlap. Each counts and records the call, and one gives its outcome.
 */
public final class Takers {
    private static final int CALLS_WITH_CALLER = 20;

    private final List<Mock> mocks;
    private final RecordedCall call;
    private final List<List<Rule>> matched;

    /** Matches the call. There is at least one mock, and one of a subtype stands before one of its supertype. */
    public Takers(List<Mock> mocks, RecordedCall call) {
        this.mocks = mocks;
        this.call = call;
        matched = new ArrayList<>(mocks.size());
        for (int i = 0; i < mocks.size(); i++) {
            matched.add(mocks.get(i).rulesFor(call));
        }
    }

    /** Finds the outcome that the call would get. It counts, records, captures and uses up nothing. */
    public Decision peek() {
        int answering = answering();
        Mock mock = mocks.get(answering);
        return new Decision(mocks, mock, mock.nextOutcome(matched.get(answering)));
    }

    /** Tells whether the rule that answers has several outcomes, which calls get one after another. */
    public boolean answersInTurn() {
        int answering = answering();
        return mocks.get(answering).answering(matched.get(answering)).hasSeveralOutcomes();
    }

    /**
     * Counts and records the call, and picks its outcome. A call that breaks an expectation gets that failure as outcome.
     *
     * @param ownFrames how many frames of the mocked member itself lie between here and its caller
     */
    public Decision accept(int ownFrames, boolean strict) {
        if (mocks.size() > 1) {
            call.order = CallOrder.alone();
        }
        int answering = answering();
        Outcome outcome = null;
        Decision failed = null;
        for (int i = 0; i < mocks.size(); i++) {
            Mock mock = mocks.get(i);
            capture(mock, matched.get(i));
            CountedCall counted = mock.count(call, matched.get(i), i == answering);
            keepDetails(mock, counted, ownFrames);
            if (i == answering) {
                outcome = counted.outcome();
            }
            if (failed == null && counted.mayFail()) {
                failed = failure(mock, ownFrames, check -> check.failureOf(counted));
            }
        }
        if (strict && outcome == null && !isExpected()) {
            for (int i = 0; failed == null && i < mocks.size(); i++) {
                failed = failure(mocks.get(i), ownFrames, CallCheck::unexpected);
            }
        }
        return failed != null ? failed : new Decision(mocks, mocks.get(answering), outcome);
    }

    /**
     * Returns the index of the mock that answers. A narrower rule goes before any mock's general outcome. A subtype's
     * rule goes before a supertype's, unless that is newer and names its receivers.
     */
    private int answering() {
        if (mocks.size() == 1) {
            return 0;
        }
        Rule best = null;
        Mock fallback = mocks.get(0);
        for (int i = 0; i < mocks.size(); i++) {
            Mock mock = mocks.get(i);
            Rule rule = mock.answering(matched.get(i));
            if (rule != mock.general() && (best == null || displaces(rule, best))) {
                best = rule;
            }
            if (!mock.standing().onlyWatches() || fallback.standing() == Standing.RECORDING) {
                fallback = mock;
            }
        }
        return mocks.indexOf(best == null ? fallback : best.mock());
    }

    private static boolean displaces(Rule rule, Rule nearer) {
        return (rule.filter().namesReceivers() || nearer.mock().standing() == Standing.OF_OBJECT)
                && rule.isNewerThan(nearer);
    }

    private void capture(Mock mock, List<Rule> rules) {
        for (Rule rule : rules) {
            if (rule.hasCaptor()) {
                mock.runMatchers(call, () -> rule.filter().capture(call));
            }
        }
    }

    private void keepDetails(Mock mock, CountedCall counted, int ownFrames) {
        if (counted.numberInHistory() <= CALLS_WITH_CALLER && call.caller.equals(Place.UNKNOWN)) {
            call.caller = Place.above(ownFrames);
        }
        if (counted.numberInHistory() <= History.KEPT && call.passed == PassedArguments.NONE) {
            boolean varargs = mock.member().executable().isVarArgs();
            call.passed = PassedArguments.of(call.arguments, varargs, counted.roomForElements());
        }
    }

    /** Tells whether a rule for certain arguments, or a link of a chain, describes the call. */
    private boolean isExpected() {
        for (int i = 0; i < mocks.size(); i++) {
            Mock mock = mocks.get(i);
            List<LinkResults> links = mock.links().all();
            if (matched.get(i).stream().anyMatch(Rule::expectsArguments)
                    || mock.runningMatchers(call, () -> links.stream().anyMatch(link -> link.describes(call)))) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private @Nullable Decision failure(Mock mock, int ownFrames, Function<CallCheck, @Nullable Throwable> check) {
        Throwable failure = MocksOff.during(() -> check.apply(new CallCheck(mock, call, ownFrames)));
        return failure == null ? null : new Decision(mocks, mock, new Outcome.Fail(failure));
    }
}
