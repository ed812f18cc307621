package net.sf.surrogate.internal.weave.hooks;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.threads.ForkJoinTasks;

/** The hooks by which {@link ForkJoinTasks} hears of each task that a worker starts, and so need not read the stack. */
public final class ForkJoinHooks {
    private ForkJoinHooks() {}

    /** Places the hooks. Where the JDK does not take them, the stack is read instead, and only speed is lost. */
    public static void placeWith(MethodHooks hooks) {
        List<MethodHook> all = Lists.of(
                MethodHook.onReceiver(ForkJoinTask.class, ForkJoinTasks.INVOKES, ForkJoinTasks::onInvoke),
                MethodHook.onExit(ForkJoinTask.class, ForkJoinTasks.RUNS, ForkJoinTasks::onEnd),
                MethodHook.onReceiver(ForkJoinTask.class, ForkJoinTasks.RUNS, ForkJoinTasks::onStart));
        if (hooks.place(all) == null) {
            ForkJoinTasks.noteHooked();
        }
    }
}
