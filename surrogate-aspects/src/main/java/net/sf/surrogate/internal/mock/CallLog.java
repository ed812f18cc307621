package net.sf.surrogate.internal.mock;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a mock keeps. A loop makes calls that differ only in their receiver and arguments. Of those it keeps
 * just the array that they arrived in, until somebody asks. The mock's monitor guards it.
 */
public final class CallLog {
    private static final int CHUNK = 256;

    private final List<RecordedCall> calls = new ArrayList<>();
    private final List<@Nullable Object[][]> chunks = new ArrayList<>(0);
    private @Nullable Object[][] lastChunk = {};
    private int packed;

    /** The last full record and where it came from, if the next call may be packed as one like it. */
    private @Nullable RecordedCall pattern;

    private @Nullable Source source;
    private final MockedMember member;

    /** A place that calls come from. */
    public interface Source {
        @Nullable
        Object receiverIn(@Nullable Object[] state);

        @Nullable
        Object[] argumentsIn(@Nullable Object[] state);

        @Nullable
        Object argumentIn(@Nullable Object[] state, int index);
    }

    CallLog(MockedMember member) {
        this.member = member;
    }

    void add(RecordedCall call) {
        endRepeats();
        calls.add(call);
    }

    void allowRepeatsOf(RecordedCall call, Source from) {
        pattern = call;
        source = from;
    }

    @SuppressWarnings("ReferenceEquality") // the name is the thread's own string, or else it has changed
    boolean wouldRepeat(Source from, long order) {
        RecordedCall last = pattern;
        return source == from
                && last != null
                && last.order == order
                && last.threadName() == Thread.currentThread().getName();
    }

    void addRepeat(@Nullable Object[] state) {
        if (packed % CHUNK == 0) {
            lastChunk = new Object[CHUNK][];
            chunks.add(lastChunk);
        }
        lastChunk[packed++ % CHUNK] = state;
    }

    void endRepeats() {
        unpack();
        pattern = null;
        source = null;
    }

    List<RecordedCall> all() {
        unpack();
        return List.copyOf(calls);
    }

    private void unpack() {
        RecordedCall like = pattern;
        Source from = source;
        if (packed == 0 || like == null || from == null) {
            return;
        }
        for (int i = 0; i < packed; i++) {
            @Nullable Object[] state = chunks.get(i / CHUNK)[i % CHUNK];
            calls.add(new RecordedCall(from.receiverIn(state), member.asWritten(from.argumentsIn(state)), like));
        }
        packed = 0;
        chunks.clear();
    }
}
