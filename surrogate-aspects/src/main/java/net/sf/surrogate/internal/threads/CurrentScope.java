package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.Binding.Reason;
import org.jspecify.annotations.Nullable;

/** Finds the scope of the test that this thread works for. */
public final class CurrentScope {
    private CurrentScope() {}

    /** Returns this thread's scope, which is {@link Scope#OUTSIDE_TESTS} if it works for no test. */
    public static Scope get() {
        Scope scope = evenIfPlain();
        return scope.isPlain() ? Scope.OUTSIDE_TESTS : scope;
    }

    /** Returns this thread's scope, also where that is a {@linkplain Scope#plain plain} one. */
    public static Scope evenIfPlain() {
        return of(ThreadState.current());
    }

    private static Scope of(ThreadState thread) {
        Scope everywhere = RunningScopes.everywhere();
        Binding binding = Binding.effective(thread.binding);
        Scope bound = binding == null ? null : binding.visibleScope(everywhere, thread.tasks);
        if (bound != null) {
            return bound;
        }
        return everywhere != null ? everywhere : Scope.OUTSIDE_TESTS;
    }

    /** Returns the scope to pass on to a task or thread, or null where there is none. */
    public static @Nullable Scope carried() {
        return carriedBy(ThreadState.current());
    }

    static @Nullable Scope carriedBy(ThreadState thread) {
        Scope scope = of(thread);
        return scope == Scope.OUTSIDE_TESTS ? null : scope;
    }

    /** Runs a part of a test or class, on whichever thread the runner has moved it to. */
    public static <T extends @Nullable Object, E extends Throwable> T runIn(Scope scope, Work<T, E> work) throws E {
        return runIn(Reason.RUNNER, scope, work);
    }

    static <T extends @Nullable Object, E extends Throwable> T runIn(
            Reason reason, @Nullable Scope scope, Work<T, E> work) throws E {
        ThreadState thread = ThreadState.current();
        Binding outer = thread.binding;
        thread.binding = new Binding(reason, scope, thread.tasks.depth(), null, outer);
        try {
            return work.run();
        } finally {
            thread.binding = outer;
        }
    }
}
