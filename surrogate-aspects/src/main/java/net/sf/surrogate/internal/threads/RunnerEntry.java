package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.Binding.Reason;
import org.jspecify.annotations.Nullable;

/** Ties a runner's thread to a scope or a launch, until it is closed on whichever thread. */
public final class RunnerEntry {
    private final Scope scope;
    private final ThreadState thread = ThreadState.current();
    private final @Nullable Launch outerLaunch = thread.launch;
    private final Binding binding;

    private RunnerEntry(Scope scope, @Nullable Launch launch) {
        this.scope = scope;
        binding =
                new Binding(Reason.RUNNER, scope, thread.tasks.depth(), null, Binding.withoutReleased(thread.binding));
        thread.launch = launch;
        thread.binding = binding;
    }

    /** Counts the scope as running in the launch, and binds this thread to it. */
    public static RunnerEntry into(Scope scope, @Nullable Launch launch) {
        RunnerEntry entry = new RunnerEntry(scope, launch);
        RunningScopes.add(scope, launch);
        return entry;
    }

    /** Makes this thread the launch's, on which a test that has no scope sees no other test's. */
    public static RunnerEntry into(Launch launch) {
        return new RunnerEntry(Scope.OUTSIDE_TESTS, launch);
    }

    public boolean isOfThisThread() {
        return thread == ThreadState.current();
    }

    public void close() {
        binding.released = true;
        if (isOfThisThread()) {
            thread.binding = Binding.withoutReleased(thread.binding);
            thread.launch = outerLaunch;
        }
        RunningScopes.remove(scope);
    }
}
