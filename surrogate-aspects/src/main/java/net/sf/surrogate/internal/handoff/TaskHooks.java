package net.sf.surrogate.internal.handoff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.threads.TaskOwners;
import net.sf.surrogate.internal.threads.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * What rewritten project code calls as it hands off or runs a task. A task is wrapped only where the JDK wraps it
 * again, out of the program's sight. Otherwise its scope is noted by identity, and the task picks that up as it runs.
 */
public final class TaskHooks {
    /**
     * The JDK's pools, which hide their tasks from the program. The last two are what {@code newSingleThreadExecutor}
     * puts around a pool of its own.
     */
    private static final Set<String> JDK_POOLS = Sets.of(
            "java.util.concurrent.ThreadPoolExecutor",
            "java.util.concurrent.ScheduledThreadPoolExecutor",
            "java.util.concurrent.ForkJoinPool",
            "java.util.concurrent.ThreadPerTaskExecutor",
            "java.util.concurrent.Executors$FinalizableDelegatedExecutorService",
            "java.util.concurrent.Executors$AutoShutdownDelegatedExecutorService");

    private TaskHooks() {}

    /** Hands off a task for {@code execute}, after which queues, hooks and rejection handlers can all see it. */
    public static @Nullable Runnable executed(@Nullable Object executor, @Nullable Runnable task) {
        boolean wrapsItsTasks = executor instanceof ForkJoinPool || executor instanceof ScheduledExecutorService;
        return wrapsItsTasks ? submitted(executor, task) : noted(task, false);
    }

    public static @Nullable Runnable submitted(@Nullable Object executor, @Nullable Runnable task) {
        return mayWrap(executor, task) ? TaskWrappers.runnable(task) : noted(task, false);
    }

    public static @Nullable Runnable repeated(@Nullable Object executor, @Nullable Runnable task) {
        return mayWrap(executor, task) ? TaskWrappers.runnable(task) : noted(task, true);
    }

    public static <T> @Nullable Callable<T> submitted(@Nullable Object executor, @Nullable Callable<T> task) {
        return mayWrap(executor, task) ? TaskWrappers.callable(task) : noted(task, false);
    }

    public static @Nullable Collection<?> submitted(@Nullable Object executor, @Nullable Collection<?> tasks) {
        if (tasks == null) {
            return null;
        }
        List<@Nullable Object> handed = new ArrayList<>();
        for (Object task : tasks) {
            handed.add(task instanceof Callable<?> callable ? submitted(executor, callable) : task);
        }
        return hidesItsTasks(executor) ? handed : tasks;
    }

    private static boolean mayWrap(@Nullable Object executor, @Nullable Object task) {
        return !(task instanceof ForkJoinTask) && hidesItsTasks(executor);
    }

    /**
     * Tells whether the executor keeps its tasks out of the program's sight. A completion service, or one of the JDK's
     * facades, may pass the task on to an executor of the program's.
     */
    private static boolean hidesItsTasks(@Nullable Object executor) {
        return executor != null
                && JDK_POOLS.contains(executor.getClass().getName())
                && TaskWrappers.isJdksOwn(executor);
    }

    private static <T> @Nullable T noted(@Nullable T task, boolean repeats) {
        if (task != null) {
            TaskOwners.OF_JVM.noteTask(task, repeats);
        }
        return task;
    }

    /** Replaces the method reference {@code executor::execute}. */
    public static void execute(Executor executor, Runnable task) {
        executor.execute(executed(executor, task));
    }

    /** Replaces the method reference {@code executor::submit}. */
    public static Future<?> submit(ExecutorService executor, Runnable task) {
        return executor.submit(submitted(executor, task));
    }

    /** Replaces the method reference {@code executor::submit}. */
    public static <T> Future<T> submit(ExecutorService executor, Callable<T> task) {
        return executor.submit(submitted(executor, task));
    }

    /** Starts every {@code run()} and {@code call()} of the project's tasks. */
    public static void enter(Object task) {
        Tasks.enter(task);
    }

    /** Ends every {@code run()} and {@code call()} of the project's tasks, on every path. */
    public static void exit() {
        Tasks.exit();
    }

    /**
     * Wraps a lambda as it is made. Its class cannot be rewritten, so the program holds a wrapper that can be noted.
     */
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
