package net.sf.surrogate.internal.scope;

import java.util.Iterator;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Says which test a thread works for at present.
 *
 * @param scope null for none
 * @param forkJoinDepth how many fork-join tasks were running on the thread when it was bound
 * @param task the handed-off task that is running, if that is the reason
 */
record Binding(
        @Nullable Scope scope,
        boolean inherited,
        long forkJoinDepth,
        @Nullable Object task,
        @Nullable Binding outer) {

    /** The depth of a binding that {@link ScopeHolder#runIn} made, whose own frame marks the place on the stack. */
    static final long MARKED = -1;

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
