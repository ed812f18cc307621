package net.sf.surrogate.internal.jdk;

/** One frame of this thread's stack. */
public interface StackFrame {
    String className();

    String methodName();

    Class<?> type();

    StackTraceElement element();
}
