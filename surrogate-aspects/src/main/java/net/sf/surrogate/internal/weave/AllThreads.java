package net.sf.surrogate.internal.weave;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.surrogate.internal.gate.ClassDefiner;
import net.sf.surrogate.internal.report.Failures;

/** Finds the stacks of all threads. The JDK's public list leaves the virtual ones out. */
final class AllThreads {
    private AllThreads() {}

    static Map<Thread, StackTraceElement[]> stacks(ClassDefiner definer) {
        Map<Thread, StackTraceElement[]> stacks = new HashMap<>(Thread.getAllStackTraces());
        try {
            for (Thread thread : inContainers(definer)) {
                stacks.computeIfAbsent(thread, Thread::getStackTrace);
            }
        } catch (ClassNotFoundException noVirtualThreads) {
            return stacks;
        } catch (ReflectiveOperationException changed) {
            Failures.warn(
                    "This JDK does not list its virtual threads (" + changed + "). A member that is first named"
                            + " at run time stays real in a method that one of them is running. Declare it with an annotation.");
        }
        return stacks;
    }

    /** Lists the threads in the tree of containers from which the JDK makes its thread dumps. */
    private static List<Thread> inContainers(ClassDefiner definer) throws ReflectiveOperationException {
        Class<?> container = Class.forName("jdk.internal.vm.ThreadContainer");
        Method root =
                definer.open(Class.forName("jdk.internal.vm.ThreadContainers").getMethod("root"));
        Method threads = definer.open(container.getMethod("threads"));
        Method children = definer.open(container.getMethod("children"));
        List<Thread> all = new ArrayList<>();
        Deque<Object> open = new ArrayDeque<>(List.of(root.invoke(null)));
        while (!open.isEmpty()) {
            Object next = open.pop();
            ((Stream<?>) threads.invoke(next)).forEach(thread -> all.add((Thread) thread));
            ((Stream<?>) children.invoke(next)).forEach(open::add);
        }
        return all;
    }
}
