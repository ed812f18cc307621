package net.sf.surrogate.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.StackFrame;
import org.jspecify.annotations.Nullable;

/** Stack frames as the user's source has them: without Surrogate's and AspectJ's. */
public final class Frames {
    private static final String MOVED_BODY = "_aroundBody";
    private static final List<String> HIDDEN_PACKAGES = Lists.of(
            "net.sf.surrogate.core.",
            "net.sf.surrogate.internal.",
            "net.sf.surrogate.junit4.",
            "net.sf.surrogate.junit5.",
            "net.sf.surrogate.testng.",
            "java.lang.SurrogateGate",
            "org.aspectj.");

    private Frames() {}

    /** Takes Surrogate's and AspectJ's frames out of the failure's stack trace. */
    public static <T extends Throwable> T cleaned(T failure) {
        Filter filter = new Filter();
        failure.setStackTrace(withoutHidden(failure.getStackTrace()).stream()
                .map(filter::pass)
                .filter(Objects::nonNull)
                .toArray(StackTraceElement[]::new));
        return failure;
    }

    /** Leaves out the hidden frames, and those of the reflection that they have called. */
    private static Deque<StackTraceElement> withoutHidden(StackTraceElement[] frames) {
        Deque<StackTraceElement> kept = new ArrayDeque<>();
        boolean hidden = false;
        for (int i = frames.length - 1; i >= 0; i--) {
            String type = frames[i].getClassName();
            hidden = isHidden(type) || (hidden && type.matches("(java\\.lang|jdk\\.internal|sun)\\.reflect\\..*"));
            if (!hidden) {
                kept.addFirst(frames[i]);
            }
        }
        return kept;
    }

    /** Returns the user's frame that follows the skipped ones, or null if the stack has none. */
    static @Nullable StackTraceElement usersFrameIn(Iterator<StackFrame> stack, int skipped) {
        Filter filter = new Filter();
        int seen = 0;
        while (stack.hasNext()) {
            StackFrame next = stack.next();
            StackTraceElement frame = isHidden(next.className()) ? null : filter.pass(next.element());
            if (frame != null && seen++ == skipped) {
                return frame;
            }
        }
        return null;
    }

    /** Tells whether the class is Surrogate's or AspectJ's. */
    public static boolean isHidden(String className) {
        for (String prefix : HIDDEN_PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return className.contains("$AjcClosure");
    }

    /**
     * Gives a woven method one frame, with its own name and its body's line. AspectJ moves a woven method's body
     * elsewhere. The moved body knows the line; the method has the name.
     */
    private static final class Filter {
        private @Nullable StackTraceElement movedBody;

        @Nullable
        StackTraceElement pass(StackTraceElement frame) {
            String method = frame.getMethodName();
            if (method.startsWith("ajc$")) {
                return null;
            }
            StackTraceElement body = movedBody;
            if (method.contains(MOVED_BODY)) {
                if (body == null) {
                    movedBody = frame;
                }
                return null;
            }
            movedBody = null;
            int line = frame.getLineNumber();
            if (body != null && body.getClassName().equals(frame.getClassName())) {
                line = body.getLineNumber();
            }
            return new StackTraceElement(frame.getClassName(), method, frame.getFileName(), line);
        }
    }
}
