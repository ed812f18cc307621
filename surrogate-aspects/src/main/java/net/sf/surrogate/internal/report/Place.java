package net.sf.surrogate.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of the user's code. Noting it is cheap; the JVM works out names and numbers only if a message needs them. */
public final class Place {
    public static final Place UNKNOWN = new Place(null, List.of(), 0);

    private final @Nullable Throwable trace;
    private final List<StackTraceElement> resolved;
    private final int skipped;

    private Place(@Nullable Throwable trace, List<StackTraceElement> resolved, int skipped) {
        this.trace = trace;
        this.resolved = resolved;
        this.skipped = skipped;
    }

    /** The innermost frame of the user's code. */
    public static Place here() {
        return above(0);
    }

    /** The same, after skipping some of the user's frames. */
    public static Place above(int skipped) {
        return new Place(new Throwable(), List.of(), skipped);
    }

    /** The same place, without the hold that a stack trace has on the classes in it. */
    public Place resolved() {
        return trace == null ? this : new Place(null, Frames.usersIn(trace), skipped);
    }

    /** A line that an IDE can click, such as "\n  expected at com.acme.A.b(A.java:1)"; empty for an unknown place. */
    public String line(String label) {
        return after("\n  " + label + " at ");
    }

    /** The frame with a text before it; empty for an unknown place. */
    public String after(String prefix) {
        List<StackTraceElement> frames = trace == null ? resolved : Frames.usersIn(trace);
        return skipped < frames.size() ? prefix + frames.get(skipped) : "";
    }
}
