package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Place;

/**
 * Finds the rules that {@code whenCalled} started and that nothing followed: no outcome, no expectation, and no question
 * about the member's calls. Such a line looks like a stub, and leaves the real code to run.
 */
public final class BareRules {
    private final List<Started> started = new ArrayList<>();

    private record Started(Rule rule, long questionsBefore, Place place) {
        boolean wasFollowed() {
            return rule.wasEverSetUp() || rule.mock().questions() > questionsBefore;
        }
    }

    /** Notes a rule that has just been started. */
    public synchronized void add(Rule rule, Place place) {
        started.removeIf(Started::wasFollowed);
        started.add(new Started(rule, rule.mock().questions(), place));
    }

    /** Returns a message for each rule that is still bare, and forgets all of them. */
    public List<String> take() {
        List<Started> all;
        synchronized (this) {
            all = Lists.copyOf(started);
            started.clear();
        }
        List<String> messages = new ArrayList<>();
        for (Started each : all) {
            if (!each.wasFollowed()) {
                messages.add(MocksOff.during(
                        () -> describe(each.rule()) + each.place().line("written")));
            }
        }
        return messages;
    }

    private static String describe(Rule rule) {
        return "whenCalled(..) for " + rule.mock().member() + rule.filter()
                + " has no outcome and no expectation, so it"
                + " stubs nothing. Add willReturn(..) or willDoNothing(), or willCallReal() if the real code is to run.";
    }
}
