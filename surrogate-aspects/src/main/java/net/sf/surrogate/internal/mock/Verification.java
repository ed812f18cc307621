package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;

/** Finds what is wrong with a mock when its test ends. */
public final class Verification {
    private record Tally(Rule.Setup setup, long calls, boolean unusedStub) {}

    private Verification() {}

    /**
     * Returns the remembered failures, then the counts that are neither met nor excused, then strict mode's findings.
     */
    public static List<Throwable> failuresOf(Mock mock, boolean strict, Set<Count> excused) {
        List<Tally> tallies = new ArrayList<>();
        synchronized (mock) {
            for (Rule rule : mock.allRules()) {
                tallies.add(new Tally(rule.setup(), rule.calls(), rule.isUnusedStub()));
            }
        }
        List<Throwable> failures = new ArrayList<>(mock.remembered().all());
        for (Tally tally : tallies) {
            CallFilter filter = tally.setup().rule().filter();
            int before = failures.size();
            for (Count count : tally.setup().counts()) {
                if (!count.allows(tally.calls())
                        && !excused.contains(count)
                        && !mock.remembered().includesExcessOf(count)) {
                    failures.add(mock.history().countFailure(filter, tally.calls(), count, ""));
                }
            }
            if (strict && tally.unusedStub() && failures.size() == before) {
                failures.add(unused(mock, "stub", filter, tally.setup().stubbedAt()));
            }
        }
        if (strict) {
            for (Mock.ExpectedArguments expected : mock.unusedArguments()) {
                failures.add(unused(mock, "expected call", new CallFilter(null, expected.list()), expected.place()));
            }
        }
        return failures;
    }

    /** Returns the counts that the mock and its rules expect now. */
    public static List<Count> expectationsOf(Mock mock) {
        List<Count> counts = new ArrayList<>();
        synchronized (mock) {
            for (Rule rule : mock.allRules()) {
                counts.addAll(rule.setup().counts());
            }
        }
        return counts;
    }

    /** Tells whether calls of the mock may be wanted, which they are not if it expects none. */
    public static boolean allowsCalls(Mock mock) {
        return expectationsOf(mock).stream().noneMatch(count -> count.max() == 0);
    }

    /** Takes away the counts that the mock and its rules expect, and leaves their outcomes. */
    public static void dropExpectationsOf(Mock mock) {
        synchronized (mock) {
            mock.allRules().forEach(Rule::dropExpectations);
        }
    }

    private static Throwable unused(Mock mock, String what, CallFilter filter, Place place) {
        History history = mock.history();
        return Failures.broken("Strict mode: the " + what + " of " + mock.member() + filter
                + " was never used. Remove it, or correct it." + place.line("set up")
                + history.listing(filter, history.kept()));
    }
}
