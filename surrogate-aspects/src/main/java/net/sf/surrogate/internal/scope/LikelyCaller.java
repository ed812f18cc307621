package net.sf.surrogate.internal.scope;

import java.lang.ref.WeakReference;
import java.util.concurrent.ForkJoinWorkerThread;

/**
 * The thread that last made a mock live, and so most likely calls it. A call needs its thread's state twice, and this is
 * quicker to ask than a {@link ThreadLocal}. Calls only read it, so threads do not contend for it.
 */
final class LikelyCaller extends WeakReference<Thread> {
    final ThreadState state;

    private LikelyCaller(Thread thread, ThreadState state) {
        super(thread);
        this.state = state;
    }

    /** A pool may wipe its workers' thread-locals, and such a thread would then have two states. */
    static void noteThisThread() {
        Thread thread = Thread.currentThread();
        if (!(thread instanceof ForkJoinWorkerThread)) {
            JvmState.likelyCaller = new LikelyCaller(thread, JvmState.THREADS.get());
        }
    }
}
