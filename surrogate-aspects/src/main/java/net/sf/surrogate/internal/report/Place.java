package net.sf.surrogate.internal.report;

import net.sf.surrogate.internal.jdk.Jdk;
import org.jspecify.annotations.Nullable;

/** A line of the user's code. It holds text alone, and so keeps no class alive. */
public final class Place {
    public static final Place UNKNOWN = new Place(null);

    private final @Nullable StackTraceElement frame;

    private Place(@Nullable StackTraceElement frame) {
        this.frame = frame;
    }

    public static Place of(StackTraceElement frame) {
        return new Place(frame);
    }

    /** Returns the frame, or null for an unknown place. */
    public @Nullable StackTraceElement frame() {
        return frame;
    }

    /** Returns the innermost frame of the user's code. */
    public static Place here() {
        return above(0);
    }

    /** Returns the user's frame that lies so many above the innermost. It reads no more of the stack than that. */
    public static Place above(int skipped) {
        return new Place(Jdk.RUNNING.walkTop(stack -> Frames.usersFrameIn(stack, skipped)));
    }

    /**
     * Returns a line that an IDE can click, such as "\n  expected at com.acme.A.b(A.java:1)"; empty for an unknown
     * place.
     */
    public String line(String label) {
        return after("\n  " + label + " at ");
    }

    /** Returns the frame with a text before it; empty for an unknown place. */
    public String after(String prefix) {
        return frame == null ? "" : prefix + frame;
    }
}
