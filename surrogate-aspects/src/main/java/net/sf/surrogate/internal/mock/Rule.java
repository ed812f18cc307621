package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Place;
import org.jspecify.annotations.Nullable;

/** The outcomes and expected counts for some of a mock's calls. The mock's monitor guards all of it. */
public final class Rule {
    private final Mock mock;
    private final CallFilter filter;
    private final boolean hasCaptor;

    private final List<Outcome> outcomes = new ArrayList<>();
    private List<Count> counts = Lists.of();
    private Place stubbedAt = Place.UNKNOWN;
    private int outcomesTaken;
    private long calls;

    /** Whether the rule has ever had an outcome or a count. A reset leaves this as it is. */
    private volatile boolean everSetUp;

    /** Where the rule began to count and where it got its first expectation, among the calls of all mocks. */
    private long countsAfter;

    private long expectsAfter;

    /** An upper bound that was passed, and the number of calls that passed it. */
    record Excess(CallFilter filter, Count bound, long calls) {}

    /** What was stubbed and expected, without what happened since. */
    record Setup(Rule rule, List<Outcome> outcomes, List<Count> counts, Place stubbedAt) {
        void restore() {
            rule.clear();
            rule.outcomes.addAll(outcomes);
            rule.counts = counts;
            rule.stubbedAt = stubbedAt;
        }
    }

    Rule(Mock mock, CallFilter filter) {
        this.mock = mock;
        this.filter = filter;
        hasCaptor = filter.hasCaptor();
    }

    public Mock mock() {
        return mock;
    }

    public CallFilter filter() {
        return filter;
    }

    /**
     * Queues outcomes, after the earlier ones or in their place.
     *
     * @param place for strict mode's report, where that is on
     */
    public void stub(List<Outcome> added, boolean replace, Place place) {
        synchronized (mock) {
            if (replace) {
                outcomes.clear();
                outcomesTaken = 0;
            }
            if (outcomes.isEmpty()) {
                stubbedAt = place;
            }
            outcomes.addAll(added);
            everSetUp = true;
            mock.changed(this);
        }
    }

    /** Expects a count, beside the earlier ones or in their place. */
    public void expect(Count count, boolean replace) {
        synchronized (mock) {
            if (counts.isEmpty()) {
                expectsAfter = CallOrder.mark();
            }
            List<Count> kept = replace ? Lists.of() : counts;
            List<Count> all = new ArrayList<>(kept);
            all.add(count);
            counts = all;
            everSetUp = true;
            mock.changed(this);
        }
    }

    void dropExpectations() {
        counts = Lists.of();
    }

    boolean isNewerThan(Rule other) {
        return countsAfter > other.countsAfter;
    }

    void startCounting() {
        countsAfter = CallOrder.mark();
    }

    /** Counts a call, and returns the upper bound that it passes, if any. */
    @Nullable
    Excess countCall() {
        calls++;
        for (Count count : counts) {
            if (calls > count.max()) {
                return new Excess(filter, count, calls);
            }
        }
        return null;
    }

    /**
     * Tells whether the rule counted a call before it had its expectation. A call keeps no list of the rules that it
     * matched, since that would grow with each stubbing. So this matches it again.
     */
    boolean countedBeforeExpecting(RecordedCall call) {
        boolean inBetween;
        synchronized (mock) {
            inBetween = countsAfter < call.order && call.order < expectsAfter;
        }
        return inBetween && filter.accepts(call);
    }

    /** Returns the next outcome, or null if there is none. The last one repeats until another is queued. */
    @Nullable
    Outcome nextOutcome() {
        return outcomes.isEmpty() ? null : outcomes.get(Math.min(outcomesTaken, outcomes.size() - 1));
    }

    /** Returns the next outcome, and uses it up. */
    @Nullable
    Outcome takeOutcome() {
        Outcome next = nextOutcome();
        outcomesTaken = Math.min(outcomesTaken + 1, outcomes.size());
        return next;
    }

    boolean hasCaptor() {
        return hasCaptor;
    }

    boolean hasExpectation() {
        return !counts.isEmpty();
    }

    boolean hasSeveralOutcomes() {
        synchronized (mock) {
            return outcomes.size() > 1;
        }
    }

    boolean hasOutcome() {
        return !outcomes.isEmpty();
    }

    /**
     * Tells whether the rule has no outcome and no count. Such a rule is a step on the way to another, as
     * {@code given(1)} is in {@code given(1).on(x)}.
     */
    boolean isBlank() {
        return outcomes.isEmpty() && counts.isEmpty();
    }

    /** Tells whether the rule is for certain arguments, and has an outcome or a count for them. */
    boolean expectsArguments() {
        return filter.arguments() != null && !isBlank();
    }

    boolean wasEverSetUp() {
        return everSetUp;
    }

    boolean isUnusedStub() {
        return hasOutcome() && outcomesTaken == 0;
    }

    long calls() {
        return calls;
    }

    Setup setup() {
        return new Setup(this, Lists.copyOf(outcomes), counts, stubbedAt);
    }

    void clear() {
        outcomes.clear();
        counts = Lists.of();
        outcomesTaken = 0;
        calls = 0;
    }
}
