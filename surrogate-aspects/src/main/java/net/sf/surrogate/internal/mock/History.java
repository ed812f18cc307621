package net.sf.surrogate.internal.mock;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.opentest4j.AssertionFailedError;

/**
 * A mock's calls at one moment.
 *
 * @param kept the first calls, up to {@link #KEPT}
 * @param total how many there were
 * @param lastOrder the last one's position among the calls of all mocks
 */
public record History(MockedMember member, List<RecordedCall> kept, long total, long lastOrder) {
    static final int KEPT = 100_000;
    private static final int LISTED = 20;

    /** Returns the calls that pass the filter, as far as they were kept. */
    List<RecordedCall> matching(CallFilter filter) {
        return kept.stream().filter(filter::accepts).collect(Collectors.toList());
    }

    void requireComplete() {
        if (total > kept.size()) {
            throw Failures.badState(member + " was called " + total + " times and keeps only its first " + KEPT
                    + " calls, so this cannot be answered. Count as the calls arrive, with"
                    + " given(..).expectCalls(..), or make fewer calls.");
        }
    }

    /** Makes the failure for a count that was not met, with a diff where exactly one call came near. */
    AssertionFailedError countFailure(CallFilter filter, long calls, Count expected, String callerLine) {
        String message = member + " was called " + Values.counted(calls, "time") + filter + "; expected " + expected
                + "." + expected.place().line("expected") + callerLine + listing(filter, kept);
        ArgumentList arguments = filter.arguments();
        if (arguments != null
                && calls == 0
                && total == 1
                && filter.acceptsReceiver(kept.get(0).target())) {
            return arguments.mismatch(message, kept.get(0));
        }
        return Failures.broken(message);
    }

    /** Returns the "calls:" block of a message: the given calls, numbered, each with how it differs from the filter. */
    String listing(CallFilter filter, List<RecordedCall> calls) {
        if (calls.isEmpty()) {
            return "";
        }
        List<RecordedCall> shown = calls.subList(0, Math.min(calls.size(), LISTED));
        List<String> heads = shown.stream().map(call -> head(filter, call)).collect(Collectors.toList());
        int width = heads.stream()
                .mapToInt(String::length)
                .filter(length -> length < 80)
                .max()
                .orElse(0);
        StringBuilder block = new StringBuilder("\ncalls:");
        for (int i = 0; i < shown.size(); i++) {
            String head = heads.get(i);
            String padded = String.format("%-" + Math.max(1, width) + "s", head);
            block.append("\n  ").append(Backports.strip(padded + place(shown.get(i))));
        }
        long unlisted = calls.size() - shown.size() + total - kept.size();
        return unlisted > 0 ? block + "\n  ... and " + unlisted + " more" : block.toString();
    }

    private String head(CallFilter filter, RecordedCall call) {
        String note;
        try {
            note = filter.difference(call);
        } catch (RuntimeException | AssertionError failure) {
            note = "made a matcher throw " + Values.nameOf(failure.getClass());
        }
        Throwable thrown = call.thrown();
        if (note.isEmpty() && thrown != null) {
            note = "threw " + Values.nameOf(thrown.getClass());
        }
        String numbered = (kept.indexOf(call) + 1) + ". " + call.describeArguments();
        return note.isEmpty() ? numbered : numbered + " " + note;
    }

    private static String place(RecordedCall call) {
        boolean here = call.threadName().equals(Thread.currentThread().getName());
        String caller = call.caller.after("  at ");
        return here ? caller : caller + " [" + call.threadName() + "]";
    }
}
