package net.sf.surrogate.internal.scope;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.site.LiveMockCount;
import org.jspecify.annotations.Nullable;

/** The holder of the running scopes, and of each thread's tie to one. */
public final class ScopeHolder {
    static final Scope OUTSIDE_TESTS = new Scope(false, false, null);
    private static final List<Scope> RUNNING = new CopyOnWriteArrayList<>();
    private static volatile @Nullable Scope exclusive;

    private static final ThreadLocal<ThreadState> THREADS = new InheritableThreadLocal<>() {
        @Override
        protected ThreadState initialValue() {
            return new ThreadState();
        }

        @Override
        protected ThreadState childValue(ThreadState parent) {
            ThreadState child = new ThreadState();
            Scope scope = carriedBy(parent);
            if (scope != null && ThreadOrigin.isOwnThread()) {
                child.binding = new Binding(scope, true, 0, null, null);
            }
            return child;
        }
    };

    /** Code that returns a value and may throw. */
    public interface Work<T extends @Nullable Object, E extends Throwable> {
        T run() throws E;
    }

    private ScopeHolder() {}

    public static ThreadState thread() {
        return THREADS.get();
    }

    public static Scope current() {
        return current(thread());
    }

    public static Scope current(ThreadState thread) {
        Binding binding = thread.binding;
        Scope bound = binding == null ? null : binding.scope();
        Scope running = exclusive;
        if (binding != null
                && bound != null
                && (bound.isExclusive() || binding.stillHolds())
                && !(running != null && binding.inherited() && bound.isClosed())) {
            return bound;
        }
        return running == null ? OUTSIDE_TESTS : running;
    }

    /** The scope to pass on to a task or thread; null where there is none, or every thread sees it anyway. */
    public static @Nullable Scope carriedBy(ThreadState thread) {
        Scope scope = current(thread);
        return scope == OUTSIDE_TESTS || scope.isExclusive() ? null : scope;
    }

    public static synchronized void setRunning(Scope scope, boolean running) {
        RUNNING.remove(scope);
        if (running) {
            RUNNING.add(scope);
        }
        Scope newest = null;
        for (Scope candidate : RUNNING) {
            newest = candidate.isExclusive() ? candidate : newest;
        }
        exclusive = newest;
    }

    /** Runs the work with this thread bound to the scope, or to none. */
    public static <T extends @Nullable Object, E extends Throwable> T runIn(@Nullable Scope scope, Work<T, E> work)
            throws E {
        ThreadState thread = thread();
        Binding outer = thread.binding;
        thread.binding = new Binding(scope, false, Binding.MARKED, null, outer);
        try {
            return work.run();
        } finally {
            thread.binding = outer;
        }
    }

    /** Binds this thread until the returned action runs. */
    public static Runnable bind(Scope scope) {
        ThreadState thread = thread();
        Binding outer = thread.binding;
        thread.binding = new Binding(scope, false, scope.isExclusive() ? 0 : Binding.currentDepth(), null, outer);
        return () -> thread.binding = outer;
    }

    /** Binds this thread to the scope of a task that it starts to run. Each call is paired with {@link #exitTask}. */
    public static void enterTask(Object task, @Nullable Scope scope) {
        ThreadState thread = thread();
        thread.binding = new Binding(scope, false, Binding.currentDepth(), task, thread.binding);
    }

    /** Like {@link #enterTask}, for a task that leaves the thread with the test that it has. */
    public static void enterTaskUnchanged(Object task) {
        ThreadState thread = thread();
        Binding outer = thread.binding;
        thread.binding = outer == null
                ? new Binding(null, false, 0, task, null)
                : new Binding(outer.scope(), outer.inherited(), outer.forkJoinDepth(), task, outer);
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean isRunningTask(Object task) {
        Binding binding = thread().binding;
        return binding != null && binding.task() == task;
    }

    public static void exitTask() {
        ThreadState thread = thread();
        if (thread.binding != null) {
            thread.binding = thread.binding.outer();
        }
    }

    /** Whether this thread has its scope only from the thread that started it. */
    public static boolean hasInheritedScope() {
        Binding binding = thread().binding;
        return binding != null && binding.inherited();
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

    /** Tells the tests that a thread with no scope may serve that it ran real code. */
    public static void noteUnmockedCall(Scope scope, LiveMockCount count, @Nullable Object receiver) {
        if (scope == OUTSIDE_TESTS) {
            for (Scope running : RUNNING) {
                MockedMember member = running.mockedAs(count, receiver);
                if (member != null) {
                    running.ledger().noteStrayThread(member);
                }
            }
        }
    }
}
