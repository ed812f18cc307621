package net.sf.surrogate.internal.call;

/** Marks the time in which a thread runs the lambda of a written call. Mocks answer its calls, and do not count them. */
public final class Writing {
    private Writing() {}

    /** Begins that time, and returns what {@link #end} needs. */
    public static boolean begin() {
        ThreadCalls thread = ThreadCalls.current();
        boolean wasWriting = thread.writing;
        thread.writing = true;
        return wasWriting;
    }

    public static void end(boolean wasWriting) {
        ThreadCalls.current().writing = wasWriting;
    }
}
