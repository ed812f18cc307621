package net.sf.surrogate.internal.scope;

import net.sf.surrogate.internal.scope.Binding.Reason;
import net.sf.surrogate.internal.scope.ThreadOrigin.Role;
import org.jspecify.annotations.Nullable;

/** Binds a thread to the test whose task it runs, or whose item it took from a queue. */
public final class Tasks {
    private Tasks() {}

    /** Runs a task for the scope that handed it over, or for none. */
    public static <T extends @Nullable Object, E extends Throwable> T run(
            @Nullable Scope scope, ScopeHolder.Work<T, E> task) throws E {
        return ScopeHolder.runIn(Reason.HANDED_OVER, scope, task);
    }

    /** Starts a task that may have been noted. Each call is paired with {@link #exit}. */
    @SuppressWarnings("ReferenceEquality")
    public static void enter(Object task) {
        ThreadState thread = ScopeHolder.thread();
        Binding outer = thread.binding;
        // An override's super.run() is the same run.
        HandedOver.Note note = outer != null && outer.task == task
                ? null
                : ScopeHolder.handedOver().take(task, null);
        thread.binding = note == null
                ? new Binding(Reason.NONE, null, 0, task, outer)
                : new Binding(Reason.HANDED_OVER, scopeFor(note.scope(), thread), Binding.currentDepth(), task, outer);
    }

    private static @Nullable Scope scopeFor(@Nullable Scope noted, ThreadState thread) {
        Scope own = ScopeHolder.carriedBy(thread);
        Binding binding = Binding.effective(thread.binding);
        if (own == null || own == noted || binding == null || binding.reason == Reason.STARTED) {
            return noted;
        }
        // A test runs a task that another has queued. While that one lasts, the run may be either's.
        return noted != null && noted.isClosed() ? own : null;
    }

    public static void exit() {
        ThreadState thread = ScopeHolder.thread();
        Binding top = Binding.withoutReleased(thread.binding);
        if (top != null) {
            thread.binding = top.outer;
        }
    }

    /** Makes a thread that took from a queue work for the scope, or for none, until its next item or its task's end. */
    public static void workFor(@Nullable Scope scope) {
        ThreadState thread = ScopeHolder.thread();
        if (thread.role == null) {
            thread.role = ThreadOrigin.roleOfThisThread();
        }
        if (thread.role == Role.RUNS_TESTS) {
            return;
        }
        Binding binding = Binding.effective(thread.binding);
        if (binding == null) {
            binding = outermost(thread.binding);
            if (binding != null) {
                binding.reason = Reason.STARTED;
                binding.forkJoinDepth = Binding.currentDepth();
            } else if (thread.role == Role.STARTED) {
                // A pool's worker is left alone here, since nothing would unbind it when its task ends.
                binding = new Binding(Reason.STARTED, null, 0, null, null);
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
            found = binding.released ? found : binding;
        }
        return found;
    }
}
