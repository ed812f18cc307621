package net.sf.surrogate.internal.threads;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinWorkerThread;
import net.sf.surrogate.internal.member.Hierarchy;

/** Tells apart a thread that a test starts and a pool's worker, which will go on to serve other tests. */
final class ThreadOrigin {
    /** What lies at the bottom of a thread's stack. */
    enum Role {
        RUNS_TESTS,
        POOL_WORKER,
        STARTED
    }

    private static final String TESTNG = "org.testng.internal.invokers.";

    private ThreadOrigin() {}

    static Role roleOfThisThread() {
        Role role = Thread.currentThread() instanceof ForkJoinWorkerThread ? Role.POOL_WORKER : Role.STARTED;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().startsWith("org.junit.")
                    || frame.getClassName().startsWith(TESTNG)) {
                return Role.RUNS_TESTS;
            }
            if (frame.getMethodName().equals("runWorker")) {
                role = Role.POOL_WORKER;
            }
        }
        return role;
    }

    /**
     * Tells whether a new thread is its creator's own, and no shared worker. It is asked on the creating thread, inside
     * the new thread's constructor.
     */
    static boolean isOwnThread() {
        List<StackWalker.StackFrame> creators = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.dropWhile(ThreadOrigin::isConstructing)
                        .takeWhile(frame -> !isTaskBoundary(frame))
                        .toList());
        if (creators.isEmpty()) {
            return false;
        }
        if (isTimeOutOfTestNg(creators)) {
            return true;
        }
        Class<?> creator = creators.get(0).getDeclaringClass();
        if (creator.getName().startsWith("org.junit.jupiter.")) {
            // JUnit makes a new executor for each pre-emptive time-out.
            return true;
        }
        return !Hierarchy.isJdk(creator) && creators.stream().noneMatch(ThreadOrigin::isSharedMachinery);
    }

    /** Tells whether TestNG is making the executor on which it runs one method with a time-out. */
    private static boolean isTimeOutOfTestNg(List<StackWalker.StackFrame> creators) {
        return creators.stream()
                .filter(frame -> frame.getClassName().startsWith(TESTNG))
                .findFirst()
                .filter(frame -> frame.getMethodName().startsWith("invokeWithTimeout"))
                .isPresent();
    }

    private static boolean isConstructing(StackWalker.StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        return type.getPackageName().equals("java.lang")
                || type.getName().startsWith("net.sf.surrogate.internal.")
                || (Thread.class.isAssignableFrom(type) && frame.getMethodName().equals("<init>"));
    }

    /** Tells whether the machinery that runs the creating code begins at this frame. */
    private static boolean isTaskBoundary(StackWalker.StackFrame frame) {
        return frame.getDeclaringClass() == CurrentScope.class
                || frame.getClassName().startsWith("org.junit.platform.")
                || frame.getMethodName().equals("runWorker");
    }

    private static boolean isSharedMachinery(StackWalker.StackFrame frame) {
        return Executor.class.isAssignableFrom(frame.getDeclaringClass())
                || frame.getMethodName().equals("<clinit>");
    }
}
