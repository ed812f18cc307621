package net.sf.surrogate.internal.mock;

import java.util.concurrent.atomic.AtomicLong;

/** Puts the calls of all mocks in order. Only calls of different mocks are compared, so a run of one mock's shares a position. */
final class CallOrder {
    private static final AtomicLong LAST = new AtomicLong(1);

    private CallOrder() {}

    /** Returns the position of a call, given that of its mock's previous one, or 0. */
    static long following(long previous) {
        return previous == LAST.get() ? previous : mark();
    }

    /** Returns a position that no other call will share, for a call that several mocks take. */
    static long alone() {
        return LAST.addAndGet(2) - 1;
    }

    /** Returns a position that lies after every call so far, and before every later one. */
    static long mark() {
        return LAST.incrementAndGet();
    }
}
