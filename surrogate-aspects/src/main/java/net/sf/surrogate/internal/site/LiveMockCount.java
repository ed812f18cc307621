package net.sf.surrogate.internal.site;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.member.MockedMember;

/**
 * Counts the live mocks of all tests, by member, so that a site can tell in two reads that nobody wants it. Members
 * may share a slot, which only sends their calls on to a closer look. The keys are text, and so pin no class.
 */
public final class LiveMockCount {
    public static final int SLOT_BITS = 12;

    private static final int SLOTS = 1 << SLOT_BITS;
    private static final int[] MOCKS = new int[SLOTS];
    private static final Map<String, LiveMockCount> BY_KEY = new ConcurrentHashMap<>();
    private static volatile int total;

    /** For what may apply at any site: the trace, and mock objects at a hand-written pointcut. */
    public static final LiveMockCount EVERYWHERE = new LiveMockCount(0, SLOTS);

    private final int slot;
    private final int end;

    private LiveMockCount(int slot, int end) {
        this.slot = slot;
        this.end = end;
    }

    public static boolean isAny() {
        return total != 0;
    }

    /** The counts themselves, for the gates to read. */
    public static int[] bySlot() {
        return MOCKS;
    }

    public static LiveMockCount of(MockedMember member) {
        return of(member.key());
    }

    /** The key is one that {@link MemberKeys} made. */
    public static LiveMockCount of(String key) {
        LiveMockCount known = BY_KEY.get(key);
        if (known == null) {
            int slot = key.hashCode() & (SLOTS - 1);
            LiveMockCount created = new LiveMockCount(slot, slot + 1);
            known = Objects.requireNonNullElse(BY_KEY.putIfAbsent(key, created), created);
        }
        return known;
    }

    public int slot() {
        return slot;
    }

    public boolean exists() {
        return isAny() && MOCKS[slot] != 0;
    }

    public void add(int change) {
        synchronized (MOCKS) {
            for (int i = slot; i < end; i++) {
                MOCKS[i] += change;
            }
            total += change;
        }
    }

    public static void addToAll(List<LiveMockCount> counts, int change) {
        for (LiveMockCount count : counts) {
            count.add(change);
        }
    }
}
