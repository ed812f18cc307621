package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/** What ties one thread to a test. Only that thread changes it. */
final class ThreadState {
    private static final ThreadLocal<ThreadState> OF_THREAD = new OfEachThread();

    @Nullable
    Binding binding;

    /** The launch that this thread runs, or that it was created in. */
    @Nullable
    Launch launch;

    /** The scope in which the thread was created, or null for none. */
    @Nullable
    Scope startedIn;

    private ThreadOrigin.@Nullable Role role;

    final ForkJoinTasks tasks = new ForkJoinTasks();

    /** Returns the thread's role, which is worked out on first need. */
    ThreadOrigin.Role role() {
        if (role == null) {
            role = ThreadOrigin.roleOfThisThread();
        }
        return role;
    }

    static ThreadState current() {
        return OF_THREAD.get();
    }

    /** Makes a thread that a test starts work for that test. */
    private static final class OfEachThread extends InheritableThreadLocal<ThreadState> {
        @Override
        protected ThreadState initialValue() {
            return new ThreadState();
        }

        @Override
        protected ThreadState childValue(ThreadState parent) {
            ThreadState child = new ThreadState();
            child.launch = parent.launch;
            Scope scope = CurrentScope.carriedBy(parent);
            if (scope != null) {
                child.startedIn = scope;
                scope.noteThreadStarted();
            }
            if (scope != null && ThreadOrigin.isOwnThread()) {
                child.binding = new Binding(Binding.Reason.STARTED, scope, ForkJoinTasks.Depth.NONE, null, null);
            }
            return child;
        }
    }
}
