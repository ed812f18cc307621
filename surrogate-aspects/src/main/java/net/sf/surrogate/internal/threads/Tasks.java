package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.jvm.Work;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.Binding.Reason;
import net.sf.surrogate.internal.threads.ThreadOrigin.Role;
import org.jspecify.annotations.Nullable;

/** Binds a thread to the test whose task it runs, or whose item it took from a queue. */
public final class Tasks {
    private Tasks() {}

    /** Runs a task for the scope that handed it over, or for none. */
    public static <T extends @Nullable Object, E extends Throwable> T run(@Nullable Scope scope, Work<T, E> task)
            throws E {
        return CurrentScope.runIn(Reason.HANDED_OVER, scope, task);
    }

    /** Starts a task that may have been noted. Each call is paired with {@link #exit}. */
    @SuppressWarnings("ReferenceEquality")
    public static void enter(Object task) {
        ThreadState thread = ThreadState.current();
        Binding outer = thread.binding;
        // An override's super.run() is the same run.
        boolean sameRun = outer != null && outer.task == task;
        TaskOwners.Note note = sameRun ? null : TaskOwners.OF_JVM.take(task, null);
        if (note == null) {
            thread.binding = new Binding(Reason.NONE, null, ForkJoinTasks.Depth.NONE, task, outer);
        } else {
            Scope scope = scopeFor(note.scope(), thread);
            thread.binding = new Binding(Reason.HANDED_OVER, scope, thread.tasks.depth(), task, outer);
        }
    }

    private static @Nullable Scope scopeFor(@Nullable Scope noted, ThreadState thread) {
        Scope own = CurrentScope.carriedBy(thread);
        Binding binding = Binding.effective(thread.binding);
        if (own == null || own == noted || binding == null || binding.reason == Reason.STARTED) {
            return noted;
        }
        // A test runs a task that another test has queued. Until that other test ends, the run may be either's.
        return noted != null && noted.isClosed() ? own : null;
    }

    /** Starts a task that works for a known scope. Each call is paired with {@link #exit}. */
    public static void enterFor(Scope scope) {
        ThreadState thread = ThreadState.current();
        thread.binding = new Binding(
                Reason.HANDED_OVER,
                scope == Scope.OUTSIDE_TESTS ? null : scope,
                thread.tasks.depth(),
                null,
                thread.binding);
    }

    public static void exit() {
        ThreadState thread = ThreadState.current();
        Binding top = Binding.withoutReleased(thread.binding);
        if (top != null) {
            thread.binding = top.outer;
        }
    }

    /** Makes a thread that took from a queue work for the scope, or for none, until its next item or its task's end. */
    public static void workFor(@Nullable Scope scope) {
        ThreadState thread = ThreadState.current();
        if (thread.role() == Role.RUNS_TESTS) {
            return;
        }
        Binding binding = Binding.effective(thread.binding);
        if (binding == null) {
            binding = outermost(thread.binding);
            if (binding != null) {
                binding.reason = Reason.STARTED;
                binding.depth = thread.tasks.depth();
            } else if (thread.role() == Role.STARTED) {
                // A pool's worker is left alone here, since nothing would unbind it when its task ends.
                binding = new Binding(Reason.STARTED, null, ForkJoinTasks.Depth.NONE, null, null);
                thread.binding = binding;
            }
        }
        if (binding != null && binding.reason != Reason.RUNNER) {
            binding.scope = scope;
        }
    }

    private static @Nullable Binding outermost(@Nullable Binding top) {
        Binding found = null;
        for (Binding binding = top; binding != null; binding = binding.outer) {
            if (!binding.released) {
                found = binding;
            }
        }
        return found;
    }
}
