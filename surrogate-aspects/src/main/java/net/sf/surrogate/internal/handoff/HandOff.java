package net.sf.surrogate.internal.handoff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import net.sf.surrogate.internal.scope.ScopeHolder;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten project code calls as it hands off or runs a task. A task is wrapped only where the JDK wraps it again,
 * out of the program's sight. Otherwise its scope is noted by identity, and the task picks that up as it runs.
 */
public final class HandOff {
    private HandOff() {}

    /** For {@code execute}, after which queues, hooks and rejection handlers can all see the task. */
    public static @Nullable Runnable executed(@Nullable Object executor, @Nullable Runnable task) {
        boolean wrapsItsTasks = executor instanceof ForkJoinPool || executor instanceof ScheduledExecutorService;
        return wrapsItsTasks ? submitted(executor, task) : TaskNotes.note(task, false);
    }

    public static @Nullable Runnable submitted(@Nullable Object executor, @Nullable Runnable task) {
        return mayWrap(executor, task) ? Carried.runnable(task) : TaskNotes.note(task, false);
    }

    public static @Nullable Runnable repeated(@Nullable Object executor, @Nullable Runnable task) {
        return mayWrap(executor, task) ? Carried.runnable(task) : TaskNotes.note(task, true);
    }

    public static <T> @Nullable Callable<T> submitted(@Nullable Object executor, @Nullable Callable<T> task) {
        return mayWrap(executor, task) ? Carried.callable(task) : TaskNotes.note(task, false);
    }

    public static @Nullable Collection<?> submitted(@Nullable Object executor, @Nullable Collection<?> tasks) {
        if (tasks == null) {
            return null;
        }
        List<@Nullable Object> handed = new ArrayList<>();
        for (Object task : tasks) {
            handed.add(task instanceof Callable<?> callable ? submitted(executor, callable) : task);
        }
        return Carried.isJdksOwn(executor) ? handed : tasks;
    }

    private static boolean mayWrap(@Nullable Object executor, @Nullable Object task) {
        return !(task instanceof ForkJoinTask) && Carried.isJdksOwn(executor);
    }

    /** Stands in for the method reference {@code executor::execute}. */
    public static void execute(Executor executor, Runnable task) {
        executor.execute(executed(executor, task));
    }

    /** Stands in for the method reference {@code executor::submit}. */
    public static Future<?> submit(ExecutorService executor, Runnable task) {
        return executor.submit(submitted(executor, task));
    }

    /** Stands in for the method reference {@code executor::submit}. */
    public static <T> Future<T> submit(ExecutorService executor, Callable<T> task) {
        return executor.submit(submitted(executor, task));
    }

    /** Starts every {@code run()} and {@code call()} of the project's tasks. */
    public static void enter(Object task) {
        TaskNotes.enter(task);
    }

    /** Ends them, on every path. */
    public static void exit() {
        ScopeHolder.exitTask();
    }

    /** A lambda's class cannot be rewritten, so from its birth the program holds a stand-in that can be noted. */
    public static Runnable lambda(Runnable lambda) {
        return new Runnable() {
            @Override
            public void run() {
                enter(this);
                try {
                    lambda.run();
                } finally {
                    exit();
                }
            }

            @Override
            public String toString() {
                return lambda.toString();
            }
        };
    }

    public static <T> Callable<T> lambda(Callable<T> lambda) {
        return new Callable<>() {
            @Override
            public T call() throws Exception {
                enter(this);
                try {
                    return lambda.call();
                } finally {
                    exit();
                }
            }

            @Override
            public String toString() {
                return lambda.toString();
            }
        };
    }
}
