package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.report.Place;
import org.jspecify.annotations.Nullable;

/** The outcomes and expected counts for some of a mock's calls. The mock's monitor guards all of it. */
public final class Rule {
    private final Mock mock;
    private final CallFilter filter;

    private final List<Outcome> outcomes = new ArrayList<>();
    private List<Count> counts = List.of();
    private Place stubbedAt = Place.UNKNOWN;
    private int outcomesTaken;
    private long calls;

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
            mock.changed(this);
        }
    }

    /** Expects a count, beside the earlier ones or in their place. */
    public void expect(Count count, boolean replace) {
        synchronized (mock) {
            List<Count> all = new ArrayList<>(replace ? List.of() : counts);
            all.add(count);
            counts = all;
            mock.changed(this);
        }
    }

    /** Counts a call, and returns the expectation that it exceeds, if any. */
    @Nullable
    Count countCall() {
        calls++;
        for (int i = 0; i < counts.size(); i++) {
            if (calls > counts.get(i).max()) {
                return counts.get(i);
            }
        }
        return null;
    }

    /** The result that the next call would get as the last one did; null if it is not so. */
    Outcome.@Nullable Return repeatedResult() {
        return outcomesTaken > 0
                        && outcomesTaken == outcomes.size()
                        && outcomes.get(outcomesTaken - 1) instanceof Outcome.Return fixed
                ? fixed
                : null;
    }

    boolean allowsAnotherCall() {
        for (int i = 0; i < counts.size(); i++) {
            if (calls >= counts.get(i).max()) {
                return false;
            }
        }
        return true;
    }

    /** The next outcome; the last one repeats until another is queued. */
    Outcome takeOutcome() {
        outcomesTaken = Math.min(outcomesTaken + 1, outcomes.size());
        return outcomes.get(outcomesTaken - 1);
    }

    boolean hasOutcome() {
        return !outcomes.isEmpty();
    }

    /** A blank rule is a step on the way to another, as {@code given(1)} is in {@code given(1).on(x)}. */
    boolean isBlank() {
        return outcomes.isEmpty() && counts.isEmpty();
    }

    boolean isMet() {
        for (int i = 0; i < counts.size(); i++) {
            if (!counts.get(i).allows(calls)) {
                return false;
            }
        }
        return true;
    }

    boolean isUnusedStub() {
        return hasOutcome() && outcomesTaken == 0;
    }

    List<Count> counts() {
        return counts;
    }

    long calls() {
        return calls;
    }

    Setup setup() {
        return new Setup(this, List.copyOf(outcomes), counts, stubbedAt);
    }

    void clear() {
        outcomes.clear();
        counts = List.of();
        outcomesTaken = 0;
        calls = 0;
    }
}
