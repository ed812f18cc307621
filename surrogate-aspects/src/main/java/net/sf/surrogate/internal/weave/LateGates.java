package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;

/**
 * Knows where a gate came too late: a method that was running keeps its old code until it returns, and a method
 * reference that was made keeps its target.
 */
public final class LateGates {
    /** Frames below these ran before the test began, and go on only after it. */
    private static final List<String> RUNNERS =
            List.of("org.junit.platform.", "org.junit.runner", "org.junit.internal.", "junit.", "org.testng.");

    private final Map<PlannedMember, String> references = new ConcurrentHashMap<>();
    private final List<RunningMethod> running = new CopyOnWriteArrayList<>();

    private record RunningMethod(WeakReference<Thread> thread, String className, GatedPlace place) {}

    public boolean isEmpty() {
        return references.isEmpty() && running.isEmpty();
    }

    void note(Map<Class<?>, List<GatedPlace>> added, Instrumentation instrumentation) {
        Map<Thread, StackTraceElement[]> stacks = null;
        Class<?>[] loaded = null;
        for (Map.Entry<Class<?>, List<GatedPlace>> entry : added.entrySet()) {
            for (GatedPlace place : entry.getValue()) {
                if (place.isCall()) {
                    stacks = stacks == null ? Thread.getAllStackTraces() : stacks;
                    noteRunning(entry.getKey().getName(), place, stacks);
                } else if (place.referenceType() != null) {
                    loaded = loaded == null ? instrumentation.getAllLoadedClasses() : loaded;
                    noteReference(entry.getKey(), place, loaded);
                }
            }
        }
    }

    private void noteRunning(String className, GatedPlace place, Map<Thread, StackTraceElement[]> stacks) {
        for (Map.Entry<Thread, StackTraceElement[]> stack : stacks.entrySet()) {
            if (hasFrame(stack.getValue(), className, place)) {
                running.add(new RunningMethod(new WeakReference<>(stack.getKey()), className, place));
            }
        }
    }

    /** The JVM makes a hidden class, named after its host, when a lambda or method reference is first evaluated. */
    private void noteReference(Class<?> host, GatedPlace place, Class<?>[] loaded) {
        for (Class<?> type : loaded) {
            if (type.isHidden()
                    && type.getClassLoader() == host.getClassLoader()
                    && type.getName().startsWith(host.getName() + "$$Lambda")
                    && type.getInterfaces()[0].getName().equals(place.referenceType())) {
                for (PlannedMember member : place.members()) {
                    references.putIfAbsent(
                            member,
                            host.getName() + "." + place.methodName() + " may have made a method reference to it");
                }
            }
        }
    }

    /** What stands in the way of a mock that this thread makes, as the start of a sentence; null for nothing. */
    public @Nullable String obstacleTo(PlannedMember member) {
        for (RunningMethod method : List.copyOf(running)) {
            if (!method.place().members().contains(member)) {
                continue;
            }
            Thread thread = method.thread().get();
            boolean own = thread == Thread.currentThread();
            StackTraceElement[] stack = thread == null ? new StackTraceElement[0] : thread.getStackTrace();
            boolean stillRuns = hasFrame(stack, method.className(), method.place());
            // Nothing tells an old frame from a new one. Once its own thread has been told, the next is a new one.
            if (own || !stillRuns) {
                running.remove(method);
            }
            if (stillRuns && (own || framesOfTest(stack) == stack.length)) {
                return method.className() + "." + method.place().methodName()
                        + (member.purpose() == PlannedMember.Purpose.FIELD_VALUE ? " reads" : " calls")
                        + " it, and was already running";
            }
        }
        return references.get(member);
    }

    private static boolean hasFrame(StackTraceElement[] stack, String className, GatedPlace place) {
        for (int i = framesOfTest(stack) - 1; i >= 0; i--) {
            if (stack[i].getMethodName().equals(place.methodName())
                    && stack[i].getClassName().equals(className)) {
                return true;
            }
        }
        return false;
    }

    /** All of them, for a thread that runs no test. */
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
