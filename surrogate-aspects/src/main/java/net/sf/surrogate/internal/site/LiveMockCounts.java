package net.sf.surrogate.internal.site;

import java.util.List;

/**
 * Counts the live mocks of all tests by their keys' slots, so that a site can tell in two reads that nobody wants it.
 */
public final class LiveMockCounts {
    public static final LiveMockCounts OF_JVM = new LiveMockCounts();

    private final int[] bySlot = new int[1 << CallKey.SLOT_BITS];
    private volatile int total;

    private LiveMockCounts() {}

    public boolean isAny() {
        return total != 0;
    }

    public boolean includes(CallKey key) {
        return bySlot[key.slot()] != 0;
    }

    /** Returns the counts themselves, for the gates to read. */
    public int[] bySlot() {
        return bySlot;
    }

    @SuppressWarnings("ReferenceEquality")
    public synchronized void add(List<CallKey> keys, int change) {
        for (CallKey key : keys) {
            int end = key == CallKey.EVERYWHERE ? bySlot.length : key.slot() + 1;
            for (int slot = key.slot(); slot < end; slot++) {
                bySlot[slot] += change;
            }
        }
        total += change * keys.size();
    }
}
