package net.sf.surrogate.internal.weave.jdk;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import net.sf.surrogate.internal.threads.ForkJoinTasks;

/** The hooks by which {@link ForkJoinTasks} hears of each task that a worker starts, and so need not read the stack. */
public final class ForkJoinHooks {
    private ForkJoinHooks() {}

    /** Places the hooks. Where the JDK does not take them, the stack is read instead, and only speed is lost. */
    public static void placeWith(JdkHooks hooks) {
        List<JdkHook> both = List.of(
                new JdkHook(ForkJoinTask.class, ForkJoinTasks.INVOKES, ForkJoinTasks::onInvoke, null),
                new JdkHook(ForkJoinTask.class, ForkJoinTasks.RUNS, ForkJoinTasks::onStart, ForkJoinTasks::onEnd));
        if (hooks.place(both)) {
            ForkJoinTasks.noteHooked();
        }
    }
}
