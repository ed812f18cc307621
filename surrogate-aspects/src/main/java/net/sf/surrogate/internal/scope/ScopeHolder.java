package net.sf.surrogate.internal.scope;

import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.scope.Binding.Reason;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** Keeps track of the running launches and scopes, and of each thread's tie to one. */
public final class ScopeHolder {
    static final Scope OUTSIDE_TESTS = new Scope(null, null, false);

    /** Code that returns a value and may throw. */
    public interface Work<T extends @Nullable Object, E extends Throwable> {
        T run() throws E;
    }

    /** What ties a thread to a scope or a launch until it is closed, on whichever thread. */
    public static final class Entry {
        private final Scope scope;
        private final @Nullable Launch outerLaunch;
        private final ThreadState thread = thread();
        private final Binding binding;

        private Entry(Scope scope, @Nullable Launch launch) {
            this.scope = scope;
            outerLaunch = thread.launch;
            thread.launch = launch;
            long depth = scope.isExclusive() ? 0 : Binding.currentDepth();
            binding = new Binding(Reason.RUNNER, scope, depth, null, Binding.withoutReleased(thread.binding));
            thread.binding = binding;
        }

        public boolean isOfThisThread() {
            return thread == thread();
        }

        public void close() {
            binding.released = true;
            if (isOfThisThread()) {
                thread.binding = Binding.withoutReleased(thread.binding);
                thread.launch = outerLaunch;
                if (!thread.additionsInConstructors.isEmpty()) {
                    HandAdditions.forgetThoseOfClosedScopes(thread);
                }
            }
            setRunning(scope, false);
        }
    }

    private ScopeHolder() {}

    public static ThreadState thread() {
        LikelyCaller likely = JvmState.likelyCaller;
        return likely != null && likely.refersTo(Thread.currentThread()) ? likely.state : JvmState.THREADS.get();
    }

    public static Scope current() {
        return current(thread());
    }

    public static Scope current(ThreadState thread) {
        Scope ofAll = JvmState.everywhere;
        Binding binding = Binding.effective(thread.binding);
        Scope bound = binding == null ? null : binding.visibleScope(ofAll);
        return bound != null ? bound : ofAll != null ? ofAll : OUTSIDE_TESTS;
    }

    /** The scope to pass on to a task or thread; null where there is none. */
    public static @Nullable Scope carriedBy(ThreadState thread) {
        Scope scope = current(thread);
        return scope == OUTSIDE_TESTS ? null : scope;
    }

    /** Counts the scope as running, and binds this thread to it. */
    public static Entry enter(Scope scope) {
        Entry entry = new Entry(scope, scope.launch);
        setRunning(scope, true);
        return entry;
    }

    /** Makes this thread the launch's, on which a test that has no scope sees no other test's. */
    public static Entry enter(Launch launch) {
        return new Entry(OUTSIDE_TESTS, launch);
    }

    /** A running scope hears of the calls that may have missed it, and reaches all threads if it is alone. */
    public static synchronized void setRunning(Scope scope, boolean running) {
        if (JvmState.RUNNING.remove(scope) || running) {
            if (running) {
                JvmState.RUNNING.add(scope);
            }
            JvmState.everywhere = Launch.scopeOfAllThreads(JvmState.LAUNCHES, JvmState.RUNNING);
        }
    }

    public static synchronized void setRunning(Launch launch, boolean running) {
        if (running) {
            JvmState.LAUNCHES.add(launch);
        } else {
            JvmState.LAUNCHES.remove(launch);
        }
        JvmState.everywhere = Launch.scopeOfAllThreads(JvmState.LAUNCHES, JvmState.RUNNING);
    }

    /** From the oldest. */
    public static List<Scope> running() {
        return Collections.unmodifiableList(JvmState.RUNNING);
    }

    /** From the oldest. */
    public static List<Launch> launches() {
        return Collections.unmodifiableList(JvmState.LAUNCHES);
    }

    /** The running launch that this thread belongs to, if there is one. */
    public static @Nullable Launch launch() {
        Launch launch = thread().launch;
        while (launch != null && !JvmState.LAUNCHES.contains(launch)) {
            launch = launch.outer();
        }
        return launch;
    }

    public static HandedOver handedOver() {
        return JvmState.HANDED_OVER;
    }

    /** Runs a part of a test or class, on whichever thread the runner has moved it to. */
    public static <T extends @Nullable Object, E extends Throwable> T runIn(Scope scope, Work<T, E> work) throws E {
        return runIn(Reason.RUNNER, scope, work);
    }

    static <T extends @Nullable Object, E extends Throwable> T runIn(
            Reason reason, @Nullable Scope scope, Work<T, E> work) throws E {
        ThreadState thread = thread();
        Binding outer = thread.binding;
        thread.binding = new Binding(reason, scope, Binding.MARKED, null, outer);
        try {
            return work.run();
        } finally {
            thread.binding = outer;
        }
    }

    /** Runs the work with all mocks off on this thread. */
    public static <T extends @Nullable Object, E extends Throwable> T unmocked(Work<T, E> work) throws E {
        ThreadState thread = thread();
        boolean before = thread.unmocked;
        thread.unmocked = true;
        try {
            return work.run();
        } finally {
            thread.unmocked = before;
        }
    }

    /** Tells the running tests that real code ran on this thread, unless it is certain whose work the thread does. */
    public static void noteUnmockedCall(Scope scope, CallKey key, @Nullable Object receiver) {
        if (scope.isOfRunningTest() || scope == JvmState.everywhere) {
            return;
        }
        Binding binding = Binding.effective(thread().binding);
        boolean certain = binding != null && binding.reason == Reason.RUNNER && binding.scope == scope;
        for (Scope running : JvmState.RUNNING) {
            if (running != scope && !certain) {
                running.noteStrayCall(key, receiver);
            }
            if (running != scope && (!certain || scope == OUTSIDE_TESTS)) {
                running.noteCallElsewhere(key, receiver);
            }
        }
    }
}
