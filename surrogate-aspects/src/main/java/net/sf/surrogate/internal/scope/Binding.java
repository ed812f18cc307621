package net.sf.surrogate.internal.scope;

import java.util.Iterator;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/** Says which test a thread works for at present. A thread's bindings form a stack, which only it changes. */
final class Binding {
    /** The depth of a binding that {@link ScopeHolder#runIn} made, whose own frame marks the place on the stack. */
    static final long MARKED = -1;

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

    /** Null for no test. */
    @Nullable
    Scope scope;

    /** How many fork-join tasks were running on the thread when it was bound. */
    long forkJoinDepth;

    /** The project's task whose {@code run()} or {@code call()} made this binding. */
    final @Nullable Object task;

    final @Nullable Binding outer;

    /** Set by whichever thread ends the scope, which need not be this binding's. */
    volatile boolean released;

    Binding(Reason reason, @Nullable Scope scope, long forkJoinDepth, @Nullable Object task, @Nullable Binding outer) {
        this.reason = reason;
        this.scope = scope;
        this.forkJoinDepth = forkJoinDepth;
        this.task = task;
        this.outer = outer;
    }

    /** The innermost binding that counts. */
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
     * The scope that the thread sees, or null if this binding does not decide it.
     *
     * @param everywhere the scope of the test that runs alone, if one does
     */
    @Nullable
    Scope visibleScope(@Nullable Scope everywhere) {
        Scope bound = scope;
        if (bound == null) {
            return null;
        }
        if (reason == Reason.RUNNER) {
            return bound.isExclusive() || stillHolds() ? bound : null;
        }
        if (everywhere != null && (reason == Reason.STARTED || bound.isExclusive())) {
            return null;
        }
        return (bound.isExclusive() && bound.isClosed()) || !stillHolds() ? null : bound;
    }

    /**
     * A fork-join worker that waits in {@code join()} runs whatever it finds meanwhile: another test, or a part of
     * another test's parallel stream. Only the stack shows that.
     */
    boolean stillHolds() {
        if (!(Thread.currentThread() instanceof ForkJoinWorkerThread)) {
            return true;
        }
        long depth = countTasks(forkJoinDepth == MARKED);
        return depth == Math.max(0, forkJoinDepth);
    }

    static long currentDepth() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread ? countTasks(false) : 0;
    }

    /** Counts the tasks that the pool put on this stack, leaving out those that the code invoked itself. */
    private static long countTasks(boolean aboveMark) {
        return StackWalker.getInstance().walk(frames -> {
            long tasks = 0;
            boolean belowTask = false;
            for (Iterator<StackWalker.StackFrame> rest = frames.iterator(); rest.hasNext(); ) {
                StackWalker.StackFrame frame = rest.next();
                boolean inTask = frame.getClassName().equals(ForkJoinTask.class.getName());
                if (belowTask && !(inTask && frame.getMethodName().equals("invoke"))) {
                    tasks++;
                }
                belowTask = inTask && frame.getMethodName().equals("doExec");
                if (aboveMark
                        && frame.getClassName().equals(ScopeHolder.class.getName())
                        && frame.getMethodName().equals("runIn")) {
                    break;
                }
            }
            return tasks;
        });
    }
}
