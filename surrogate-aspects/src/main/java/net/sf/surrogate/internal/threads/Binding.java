package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/** Says which test a thread works for at present. A thread's bindings form a stack, which only it changes. */
final class Binding {

    enum Reason {
        /** The test runner runs the test, or its class, on this thread. */
        RUNNER,
        /** The test started this thread, or queued the item that it took last. */
        STARTED,
        /** The test handed over the task that is running. */
        HANDED_OVER,
        /** A task is running that nobody handed over, so the outer binding counts. */
        NONE
    }

    Reason reason;

    /** The scope that the thread works for, or null for no test. */
    @Nullable
    Scope scope;

    /** How many fork-join tasks were running on the thread when it was bound. */
    ForkJoinTasks.Depth depth;

    /** The project's task whose {@code run()} or {@code call()} made this binding. */
    final @Nullable Object task;

    final @Nullable Binding outer;

    /** Marks the binding as over. It is set by whichever thread ends the scope, which need not be this binding's. */
    volatile boolean released;

    Binding(
            Reason reason,
            @Nullable Scope scope,
            ForkJoinTasks.Depth depth,
            @Nullable Object task,
            @Nullable Binding outer) {
        this.reason = reason;
        this.scope = scope;
        this.depth = depth;
        this.task = task;
        this.outer = outer;
    }

    /** Returns the innermost binding that counts, or null if none does. */
    static @Nullable Binding effective(@Nullable Binding top) {
        Binding binding = top;
        while (binding != null && (binding.reason == Reason.NONE || binding.released)) {
            binding = binding.outer;
        }
        return binding;
    }

    static @Nullable Binding withoutReleased(@Nullable Binding top) {
        Binding binding = top;
        while (binding != null && binding.released) {
            binding = binding.outer;
        }
        return binding;
    }

    /**
     * Returns the scope that the thread sees, or null if this binding does not decide it.
     *
     * @param everywhere the scope of the test that runs alone, if one does
     */
    @Nullable
    Scope visibleScope(@Nullable Scope everywhere, ForkJoinTasks tasks) {
        Scope bound = scope;
        return bound != null && decides(bound, everywhere != null, tasks) ? bound : null;
    }

    private boolean decides(Scope bound, boolean oneRunsAlone, ForkJoinTasks tasks) {
        if (reason == Reason.RUNNER) {
            return bound.isExclusive() || tasks.isAt(depth);
        }
        if (oneRunsAlone && (reason == Reason.STARTED || bound.isExclusive())) {
            return false;
        }
        return !(bound.isExclusive() && bound.isClosed()) && tasks.isAt(depth);
    }
}
