package net.sf.surrogate.internal.threads;

import java.util.Iterator;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.StackFrame;
import org.jspecify.annotations.Nullable;

/**
 * Counts the tasks that a fork-join pool has put on one thread's stack. A worker that waits in {@code join()} runs
 * whatever it finds meanwhile: another test, or a part of another test's parallel stream. So a binding holds only at
 * the depth at which it was made. A task that the code invokes itself is the code's own work, and is not counted.
 *
 * <p>Hooks in {@link ForkJoinTask} tell of each task. Where they cannot be placed, the stack is read at each question.
 */
public final class ForkJoinTasks {
    /** The method of {@link ForkJoinTask} in which every task runs. */
    public static final String RUNS = "doExec";

    /** The method of {@link ForkJoinTask} by which code runs a task itself. */
    public static final String INVOKES = "invoke";

    private static final RunningTask NO_TASK = new RunningTask(0, null);

    private static volatile boolean hooked;

    private RunningTask innermost = NO_TASK;
    private @Nullable Object beingInvoked;

    private record RunningTask(int depth, @Nullable RunningTask outer) {}

    /**
     * A number of tasks on a stack.
     *
     * @param byHooks whether the hooks counted them. They miss the tasks that began before they were placed, so only
     *     two
     *     counts of one kind can be compared.
     */
    record Depth(int tasks, boolean byHooks) {
        static final Depth NONE = new Depth(0, false);
    }

    ForkJoinTasks() {}

    /** Notes that the hooks are in place, and call the three methods below. */
    public static void noteHooked() {
        hooked = true;
    }

    public static void onInvoke(@Nullable Object task) {
        if (isOnWorker()) {
            ThreadState.current().tasks.beingInvoked = task;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    public static void onStart(@Nullable Object task) {
        if (isOnWorker()) {
            ForkJoinTasks own = ThreadState.current().tasks;
            int added = own.beingInvoked == task ? 0 : 1;
            own.beingInvoked = null;
            own.innermost = new RunningTask(own.innermost.depth() + added, own.innermost);
        }
    }

    public static void onEnd() {
        if (isOnWorker()) {
            ForkJoinTasks own = ThreadState.current().tasks;
            own.innermost = Backports.orElse(own.innermost.outer(), NO_TASK);
        }
    }

    Depth depth() {
        boolean byHooks = hooked;
        return new Depth(count(byHooks), byHooks);
    }

    boolean isAt(Depth depth) {
        return count(depth.byHooks()) == depth.tasks();
    }

    private int count(boolean byHooks) {
        if (byHooks || !isOnWorker()) {
            return innermost.depth();
        }
        return Jdk.RUNNING.walkWithOldCode(ForkJoinTasks::countAmong);
    }

    private static int countAmong(Iterator<StackFrame> frames) {
        int tasks = 0;
        boolean belowTask = false;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            boolean inTask = frame.className().equals(ForkJoinTask.class.getName());
            if (inTask && frame.methodName().equals("doInvoke")) {
                // Before JDK 17, this stands between invoke and the task.
                continue;
            }
            if (belowTask && !(inTask && frame.methodName().equals(INVOKES))) {
                tasks++;
            }
            belowTask = inTask && frame.methodName().equals(RUNS);
        }
        return tasks;
    }

    private static boolean isOnWorker() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread;
    }
}
