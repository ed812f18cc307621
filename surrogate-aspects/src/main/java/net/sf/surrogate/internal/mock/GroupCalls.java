package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.opentest4j.AssertionFailedError;

/** The calls of all the mocks of a group. */
public final class GroupCalls {
    private static final int LISTED = 20;

    private final Map<Mock, History> histories = new LinkedHashMap<>();

    /** One call, with the member that it is of. */
    public record Entry(MockedMember member, RecordedCall call) {}

    /** Takes the calls so far, of the mocks that the group is about. */
    public GroupCalls(List<Mock> mocks) {
        for (Mock mock : mocks) {
            if (!mock.isOutsideGroup()) {
                histories.put(mock, mock.historyForTest());
            }
        }
    }

    /** Returns the calls that were kept, oldest first. */
    public List<Entry> inOrder() {
        List<Entry> entries = new ArrayList<>();
        for (History history : histories.values()) {
            history.kept().forEach(call -> entries.add(new Entry(history.member(), call)));
        }
        entries.sort(Comparator.comparingLong(entry -> entry.call().order));
        return entries;
    }

    /** Checks the number of the calls, and returns the failure if it is wrong. The name starts its message. */
    public Optional<AssertionFailedError> hasCount(Count expected, String name) {
        long total = histories.values().stream().mapToLong(History::total).sum();
        if (!expected.allows(total)) {
            return Optional.of(Failures.broken(name + " was called " + Values.counted(total, "time") + "; expected "
                    + expected + "." + expected.place().line("expected") + listing(total)));
        }
        histories.forEach((mock, history) -> {
            history.kept().forEach(call -> call.covered = true);
            mock.coveredCalls = history.total();
        });
        return Optional.empty();
    }

    private String listing(long total) {
        StringBuilder block = new StringBuilder(total == 0 ? "" : "\ncalls:");
        List<Entry> entries = inOrder();
        for (int i = 0; i < Math.min(entries.size(), LISTED); i++) {
            Entry entry = entries.get(i);
            block.append("\n  " + (i + 1) + ". " + entry.member().name()
                    + entry.call().describeArguments() + entry.call().caller.after("  at "));
        }
        return total > LISTED ? block + "\n  ... and " + (total - LISTED) + " more" : block.toString();
    }
}
