package net.sf.surrogate.internal.mock;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Calls that a rule, or one link of its chain, was written for. */
public record WantedCalls(MockedMember member, CallFilter filter) {
    /** How many of a mock's first calls are compared. */
    private static final int COMPARED = 200;

    private static final int OTHER_RECEIVER = 10_000;
    private static final int OTHER_STUB = 20_000;

    /** Returns what each of the mock's rules wanted, if it has an outcome or expects a call, and has had no call. */
    public static List<WantedCalls> unmetBy(Mock mock) {
        synchronized (mock) {
            return mock.allRules().stream()
                    .filter(rule -> rule.calls() == 0)
                    .filter(rule ->
                            rule.hasOutcome() || rule.setup().counts().stream().anyMatch(count -> count.min() > 0))
                    .map(rule -> new WantedCalls(mock.member(), rule.filter()))
                    .collect(Collectors.toList());
        }
    }

    /** Returns the link whose results are the receivers, or null if there is none. */
    public @Nullable WantedCalls previous() {
        return filter.receiver() instanceof LinkResults link ? link.wanted() : null;
    }

    public boolean wereMadeAmong(List<Mock> mocks) {
        return firstCallsOf(mocks).anyMatch(filter::accepts);
    }

    /** Tells whether it is for certain objects, and the call is on one of them. */
    public boolean namesReceiverOf(RecordedCall call) {
        return filter.namesReceivers() && filter.acceptsReceiver(call.target());
    }

    /** Describes the call that came nearest, among those of these mocks of the member. Returns null if they have had none. */
    public @Nullable String nearestAmong(List<Mock> mocks) {
        RecordedCall nearest = firstCallsOf(mocks)
                .min(Comparator.comparingInt(this::distanceTo))
                .orElse(null);
        if (nearest == null) {
            return null;
        }
        String difference = filter.difference(nearest);
        String on = filter.acceptsReceiver(nearest.target()) ? "" : ", " + Values.describe(nearest.target());
        return nearest.describeArguments()
                + (difference.isEmpty() ? " came before the stub" : " " + difference + on)
                + nearest.caller.after("  at ");
    }

    private static Stream<RecordedCall> firstCallsOf(List<Mock> mocks) {
        return mocks.stream().flatMap(mock -> mock.history().kept().stream().limit(COMPARED));
    }

    /** Ranks a call by whether another stub answered it, by its receiver, and then by how its arguments are spelt. */
    private int distanceTo(RecordedCall call) {
        ArgumentList wanted = filter.arguments();
        int spelling = wanted == null || wanted.matches(call)
                ? 0
                : Spelling.distance(wanted.toString(), call.describeArguments());
        return (call.source() == RecordedCall.Source.STUB ? OTHER_STUB : 0)
                + (filter.acceptsReceiver(call.target()) ? 0 : OTHER_RECEIVER)
                + spelling;
    }

    /** Describes the calls, without the chain that leads to them. */
    @Override
    public String toString() {
        Object receiver = filter.receiver() instanceof LinkResults ? null : filter.receiver();
        return member.toString()
                + new CallFilter(receiver, member.parameterTypes().isEmpty() ? null : filter.arguments());
    }
}
