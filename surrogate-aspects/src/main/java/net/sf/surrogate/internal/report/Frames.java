package net.sf.surrogate.internal.report;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stack frames as the user's source has them: without Surrogate's and AspectJ's. */
public final class Frames {
    /** Starts the name of every method that Surrogate adds to a class. */
    public static final String ADDED_METHOD = "surrogate$";

    private static final String MOVED_BODY = "_aroundBody";
    private static final List<String> HIDDEN_PACKAGES =
            List.of("net.sf.surrogate.core.", "net.sf.surrogate.internal.", "net.sf.surrogate.junit5.", "org.aspectj.");

    private Frames() {}

    /** The innermost frame of the user's code, after skipping some. */
    public static @Nullable StackTraceElement userFrame(int skipped) {
        return StackWalker.getInstance().walk(frames -> {
            Filter filter = new Filter();
            int toSkip = skipped;
            for (Iterator<StackWalker.StackFrame> rest = frames.iterator(); rest.hasNext(); ) {
                StackWalker.StackFrame frame = rest.next();
                // The class name is cheap; the element's file and line are not.
                StackTraceElement shown =
                        isHidden(frame.getClassName()) ? null : filter.pass(frame.toStackTraceElement());
                if (shown != null && toSkip-- == 0) {
                    return shown;
                }
            }
            return null;
        });
    }

    /** A line that an IDE can click, such as "\n  expected at com.acme.A.b(A.java:1)"; empty for an unknown place. */
    public static String line(String label, @Nullable StackTraceElement place) {
        return place == null ? "" : "\n  " + label + " at " + place;
    }

    /** Takes Surrogate's and AspectJ's frames out of the failure's stack trace. */
    public static <T extends Throwable> T cleaned(T failure) {
        Filter filter = new Filter();
        failure.setStackTrace(Arrays.stream(failure.getStackTrace())
                .filter(frame -> !isHidden(frame.getClassName()))
                .map(filter::pass)
                .filter(Objects::nonNull)
                .toArray(StackTraceElement[]::new));
        return failure;
    }

    private static boolean isHidden(String className) {
        for (String prefix : HIDDEN_PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return className.contains("$AjcClosure");
    }

    /** AspectJ moves a woven method's body elsewhere. The moved body knows the line; the method has the name. */
    private static final class Filter {
        private @Nullable StackTraceElement movedBody;

        @Nullable
        StackTraceElement pass(StackTraceElement frame) {
            String method = frame.getMethodName();
            if (method.startsWith(ADDED_METHOD) || method.startsWith("ajc$")) {
                return null;
            }
            StackTraceElement body = movedBody;
            if (method.contains(MOVED_BODY)) {
                movedBody = body == null ? frame : body;
                return null;
            }
            movedBody = null;
            int line =
                    (body != null && body.getClassName().equals(frame.getClassName()) ? body : frame).getLineNumber();
            return new StackTraceElement(frame.getClassName(), method, frame.getFileName(), line);
        }
    }
}
