package net.sf.surrogate.internal.jdk;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A frame of a stack trace, for a JDK that has no stack walker.
 *
 * @param types the classes that are on the stack, by name
 */
record TracedFrame(StackTraceElement element, Map<String, Class<?>> types) implements StackFrame {
    /** Shows the classes that are on the stack, which only a security manager may ask for. It is never installed. */
    @SuppressWarnings("removal")
    private static final class ClassContext extends SecurityManager {
        Class<?>[] classes() {
            return getClassContext();
        }
    }

    /**
     * Returns this thread's frames, from the caller of this package.
     *
     * @param top whether those of reflection are wanted, and no types
     */
    static List<StackFrame> all(boolean top) {
        Map<String, Class<?>> types = new HashMap<>();
        for (Class<?> type : top ? new Class<?>[0] : new ClassContext().classes()) {
            types.putIfAbsent(type.getName(), type);
        }
        List<StackFrame> frames = new ArrayList<>();
        for (StackTraceElement element : new Throwable().getStackTrace()) {
            String type = element.getClassName();
            boolean isReflection = type.startsWith("sun.reflect.")
                    || type.equals(Method.class.getName())
                    || type.equals(Constructor.class.getName());
            if (!type.startsWith(Backports.packageOf(Jdk.class)) && (top || !isReflection)) {
                frames.add(new TracedFrame(element, types));
            }
        }
        return frames;
    }

    @Override
    public String className() {
        return element.getClassName();
    }

    @Override
    public String methodName() {
        return element.getMethodName();
    }

    /** Returns the frame's class. The JDK leaves a few of its own out of the class context. */
    @Override
    public Class<?> type() {
        return types.getOrDefault(className(), Object.class);
    }
}
