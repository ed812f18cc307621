package net.sf.surrogate.internal.mock;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Finds the reason for which one call fails at once. Each failure is remembered. */
record CallCheck(Mock mock, RecordedCall call, int ownFrames) {
    /** Returns the failure of a call that breaks an expectation, or null. */
    @Nullable
    Throwable failureOf(CountedCall counted) {
        Throwable failure = null;
        if (counted.expected() != null) {
            failure = against(counted.expected(), counted.number());
        }
        if (failure == null && counted.excess() != null) {
            failure = exceeding(counted.excess());
        }
        return failure;
    }

    private @Nullable Throwable against(Mock.ExpectedArguments expected, long number) {
        call.covered = true;
        String difference;
        try {
            difference = expected.list().difference(call);
        } catch (RuntimeException | AssertionError failure) {
            return mock.matcherFailed(call, failure);
        }
        if (difference.isEmpty()) {
            return null;
        }
        String message = "Call " + number + " of " + mock.member() + " was made with "
                + Values.describeAll(call.arguments) + "; expected " + expected.list() + ": " + difference + "."
                + expected.place().line("expected") + callerLine();
        return mock.remembered().remember(expected.list().mismatch(message, call));
    }

    private Throwable exceeding(Rule.Excess excess) {
        String callerLine = callerLine();
        return mock.remembered()
                .rememberExcess(
                        excess.bound(),
                        mock.history().countFailure(excess.filter(), excess.calls(), excess.bound(), callerLine));
    }

    /** Returns strict mode's failure for a call that no rule expects, or null if the mock has no {@code given} rules. */
    @Nullable
    Throwable unexpected() {
        List<Rule> given;
        synchronized (mock) {
            given = mock.allRules().stream().filter(Rule::expectsArguments).collect(Collectors.toList());
        }
        if (given.isEmpty()) {
            return null;
        }
        StringBuilder message = new StringBuilder("Strict mode: " + mock.member() + " was called with "
                + Values.describeAll(call.arguments)
                + ", which matches none of its rules. Add a rule for it, or a general outcome." + callerLine()
                + "\nrules:");
        for (Rule rule : given) {
            message.append("\n ")
                    .append(rule.filter())
                    .append(": ")
                    .append(rule.filter().difference(call));
        }
        return mock.remembered().remember(Failures.broken(message.toString()));
    }

    private String callerLine() {
        if (call.caller.equals(Place.UNKNOWN)) {
            call.caller = Place.above(ownFrames);
        }
        return call.caller.line("called");
    }
}
