package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.weave.gates.InstalledGate;
import org.jspecify.annotations.Nullable;

/**
 * Knows where a gate came too late: a method that was running keeps its old code until it returns, and a method
 * reference that was made keeps its target.
 */
public final class LateGates {
    /** The packages of the test runners. Frames below theirs ran before the test began, and go on only after it. */
    private static final List<String> RUNNERS =
            Lists.of("org.junit.platform.", "org.junit.runner", "org.junit.internal.", "junit.", "org.testng.");

    private final Map<PlannedMember, String> references = new ConcurrentHashMap<>();
    private final List<RunningMethod> running = new CopyOnWriteArrayList<>();

    private record RunningMethod(WeakReference<Thread> thread, String className, InstalledGate gate) {}

    void note(Map<Class<?>, List<InstalledGate>> added, Instrumentation instrumentation) {
        Map<Thread, StackTraceElement[]> stacks = null;
        Class<?>[] loaded = null;
        for (Map.Entry<Class<?>, List<InstalledGate>> entry : added.entrySet()) {
            for (InstalledGate gate : entry.getValue()) {
                if (gate.isCall()) {
                    if (stacks == null) {
                        stacks = stacksOfAllThreads(instrumentation);
                    }
                    noteRunning(entry.getKey().getName(), gate, stacks);
                } else if (gate.referenceType() != null) {
                    if (loaded == null) {
                        loaded = instrumentation.getAllLoadedClasses();
                    }
                    noteReference(entry.getKey(), gate, loaded);
                }
            }
        }
    }

    private static Map<Thread, StackTraceElement[]> stacksOfAllThreads(Instrumentation instrumentation) {
        Map<Thread, StackTraceElement[]> stacks = new HashMap<>(Thread.getAllStackTraces());
        try {
            for (Thread thread : Jdk.RUNNING.virtualThreads(instrumentation)) {
                stacks.computeIfAbsent(thread, Thread::getStackTrace);
            }
        } catch (ReflectiveOperationException changed) {
            Failures.warn(
                    "This JDK does not list its virtual threads (" + changed + "). A member that is first named"
                            + " at run time stays real in a method that one of them is running. Declare it with an annotation.");
        }
        return stacks;
    }

    private void noteRunning(String className, InstalledGate gate, Map<Thread, StackTraceElement[]> stacks) {
        for (Map.Entry<Thread, StackTraceElement[]> stack : stacks.entrySet()) {
            if (hasFrame(stack.getValue(), className, gate)) {
                running.add(new RunningMethod(new WeakReference<>(stack.getKey()), className, gate));
            }
        }
    }

    /**
     * Notes the gate's members if the host may have made the method reference already. The JVM makes a hidden class,
     * named after its host, when a lambda or method reference is first evaluated.
     */
    private void noteReference(Class<?> host, InstalledGate gate, Class<?>[] loaded) {
        for (Class<?> type : loaded) {
            if (Backports.isHidden(type)
                    && type.getClassLoader() == host.getClassLoader()
                    && type.getName().startsWith(host.getName() + "$$Lambda")
                    && type.getInterfaces()[0].getName().equals(gate.referenceType())) {
                for (PlannedMember member : gate.members()) {
                    references.putIfAbsent(
                            member,
                            host.getName() + "." + gate.methodName() + " may have made a method reference to it");
                }
            }
        }
    }

    /**
     * Returns what stands in the way of a mock that this thread makes, as the start of a sentence; null for nothing.
     */
    public @Nullable String obstacleTo(PlannedMember member) {
        for (RunningMethod method : Lists.copyOf(running)) {
            if (!method.gate().members().contains(member)) {
                continue;
            }
            Thread thread = method.thread().get();
            boolean own = thread == Thread.currentThread();
            StackTraceElement[] stack = thread == null ? new StackTraceElement[0] : thread.getStackTrace();
            boolean stillRuns = hasFrame(stack, method.className(), method.gate());
            // A frame of the old code looks like one of the new. So a method's own thread is told only once, and its
            // next frame is taken for a new one.
            if (own || !stillRuns) {
                running.remove(method);
            }
            if (stillRuns && (own || framesOfTest(stack) == stack.length)) {
                String verb = member.isField() ? " reads" : " calls";
                return method.className() + "." + method.gate().methodName() + verb + " it, and was already running";
            }
        }
        return references.get(member);
    }

    private static boolean hasFrame(StackTraceElement[] stack, String className, InstalledGate gate) {
        for (int i = framesOfTest(stack) - 1; i >= 0; i--) {
            if (stack[i].getMethodName().equals(gate.methodName())
                    && stack[i].getClassName().equals(className)) {
                return true;
            }
        }
        return false;
    }

    /** Counts the frames above the test runner's: all of them, for a thread that runs no test. */
    private static int framesOfTest(StackTraceElement[] stack) {
        for (int i = 0; i < stack.length; i++) {
            for (String runner : RUNNERS) {
                if (stack[i].getClassName().startsWith(runner)) {
                    return i;
                }
            }
        }
        return stack.length;
    }
}
