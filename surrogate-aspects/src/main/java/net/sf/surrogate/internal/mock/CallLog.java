package net.sf.surrogate.internal.mock;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/** The calls that a mock has had since its history was last cleared. The mock's monitor guards it. */
final class CallLog {
    /**
     * How many failures are kept. A failure holds its stack trace, and code that swallows failures may cause one in
     * every call.
     */
    private static final int KEPT_FAILURES = 20;

    /** The first calls. The array is only appended to, so a history may share it. */
    private RecordedCall[] kept = {};

    /** How many more elements the snapshots of arguments may hold. */
    final AtomicLong roomForElements = new AtomicLong(PassedArguments.ELEMENTS_PER_MOCK);

    private long total;
    private long lastOrder;
    private int failures;
    private @Nullable Throwable lastKeptFailure;

    /** Counts the call and keeps it, unless the log is full. Returns its number, from 1. */
    long add(RecordedCall call) {
        if (total < History.KEPT) {
            if (total == kept.length) {
                kept = Arrays.copyOf(kept, Math.max(4, 2 * kept.length));
            }
            kept[(int) total] = call;
        }
        lastOrder = call.order;
        return ++total;
    }

    /**
     * Records that a mock failed the call. After the first few failures, the last of those stands for the later ones.
     */
    void addFailure(RecordedCall call, Throwable failure) {
        if (failures < KEPT_FAILURES) {
            failures++;
            lastKeptFailure = failure;
        }
        call.threw(Objects.requireNonNull(lastKeptFailure));
    }

    long lastOrder() {
        return lastOrder;
    }

    History historyOf(MockedMember member) {
        return new History(
                member, Arrays.asList(kept).subList(0, (int) Math.min(total, History.KEPT)), total, lastOrder);
    }
}
