package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.scope.Scope;

/** Tells the threads that earlier tests have left running from those of the present one. An executor's worker is none, since it serves all. */
public final class LeftoverThreads {
    /** The id of a thread that was made as the present test asked. Ids only grow. */
    private final long firstId = idOf(new Thread(() -> {}, "never started"));

    /** Tells whether the calling thread is one. Where its maker is unknown, it is one if it is older than this object. */
    public boolean includeThisOne() {
        ThreadState thread = ThreadState.current();
        Scope maker = thread.startedIn;
        boolean isOlder = maker == null ? idOf(Thread.currentThread()) < firstId : maker.isClosed();
        return isOlder && thread.role() == ThreadOrigin.Role.STARTED;
    }

    @SuppressWarnings("deprecation") // its successor is not in Java 8
    private static long idOf(Thread thread) {
        return thread.getId();
    }
}
