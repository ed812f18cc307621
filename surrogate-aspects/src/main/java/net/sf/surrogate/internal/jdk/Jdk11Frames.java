package net.sf.surrogate.internal.jdk;

import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a stack walker's frames to a reader, from the walker's caller on. This class is compiled as Java 11. */
final class Jdk11Frames<T extends @Nullable Object> implements Function<Stream<StackWalker.StackFrame>, T> {
    private final Function<Iterator<StackFrame>, T> reader;

    Jdk11Frames(Function<Iterator<StackFrame>, T> reader) {
        this.reader = reader;
    }

    @Override
    public T apply(Stream<StackWalker.StackFrame> stack) {
        Iterator<StackWalker.StackFrame> frames = stack.iterator();
        frames.next();
        return reader.apply(new Iterator<>() {
            @Override
            public boolean hasNext() {
                return frames.hasNext();
            }

            @Override
            public StackFrame next() {
                return new Walked(frames.next());
            }
        });
    }

    private static final class Walked implements StackFrame {
        private final StackWalker.StackFrame frame;

        Walked(StackWalker.StackFrame frame) {
            this.frame = frame;
        }

        @Override
        public String className() {
            return frame.getClassName();
        }

        @Override
        public String methodName() {
            return frame.getMethodName();
        }

        @Override
        public Class<?> type() {
            return frame.getDeclaringClass();
        }

        @Override
        public StackTraceElement element() {
            return frame.toStackTraceElement();
        }
    }
}
