package net.sf.surrogate.internal.threads;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinWorkerThread;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.StackFrame;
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
        List<StackFrame> creators = Jdk.RUNNING.walk(ThreadOrigin::creatorsAmong);
        if (creators.isEmpty()) {
            return false;
        }
        if (isTimeOutOfTestNg(creators)) {
            return true;
        }
        Class<?> creator = creators.get(0).type();
        if (creator.getName().startsWith("org.junit.jupiter.")) {
            // JUnit makes a new executor for each pre-emptive time-out.
            return true;
        }
        return !Hierarchy.isJdk(creator) && creators.stream().noneMatch(ThreadOrigin::isSharedMachinery);
    }

    /** Returns the frames between the thread's constructor and the machinery that runs its creator. */
    private static List<StackFrame> creatorsAmong(Iterator<StackFrame> frames) {
        List<StackFrame> creators = new ArrayList<>();
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            if (creators.isEmpty() && isConstructing(frame)) {
                continue;
            }
            if (isTaskBoundary(frame)) {
                break;
            }
            creators.add(frame);
        }
        return creators;
    }

    /** Tells whether TestNG is making the executor on which it runs one method with a time-out. */
    private static boolean isTimeOutOfTestNg(List<StackFrame> creators) {
        return creators.stream()
                .filter(frame -> frame.className().startsWith(TESTNG))
                .findFirst()
                .filter(frame -> frame.methodName().startsWith("invokeWithTimeout"))
                .isPresent();
    }

    private static boolean isConstructing(StackFrame frame) {
        Class<?> type = frame.type();
        return Backports.packageOf(type).equals("java.lang")
                || type.getName().startsWith("net.sf.surrogate.internal.")
                || (Thread.class.isAssignableFrom(type) && frame.methodName().equals("<init>"));
    }

    /** Tells whether the machinery that runs the creating code begins at this frame. */
    private static boolean isTaskBoundary(StackFrame frame) {
        return frame.type() == CurrentScope.class
                || frame.className().startsWith("org.junit.platform.")
                || frame.methodName().equals("runWorker");
    }

    private static boolean isSharedMachinery(StackFrame frame) {
        return Executor.class.isAssignableFrom(frame.type())
                || frame.methodName().equals("<clinit>");
    }
}
