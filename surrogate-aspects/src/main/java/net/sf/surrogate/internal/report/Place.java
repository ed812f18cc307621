package net.sf.surrogate.internal.report;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line of the user's code. It holds text alone, and so keeps no class alive. */
public final class Place {
    public static final Place UNKNOWN = new Place(null);

    /** A depth that is enough for Surrogate's frames and the user's first two. The JVM then fetches them in one go. */
    private static final int USUAL_DEPTH = 10;

    private static final StackWalker WALKER =
            StackWalker.getInstance(Set.of(StackWalker.Option.SHOW_REFLECT_FRAMES), USUAL_DEPTH);

    private final @Nullable StackTraceElement frame;

    private Place(@Nullable StackTraceElement frame) {
        this.frame = frame;
    }

    /** Returns the innermost frame of the user's code. */
    public static Place here() {
        return above(0);
    }

    /** Returns the user's frame that lies so many above the innermost. It reads no more of the stack than that. */
    public static Place above(int skipped) {
        return new Place(WALKER.walk(stack -> Frames.usersFrameIn(stack.iterator(), skipped)));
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
