package net.sf.surrogate.internal.report;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the three kinds of failure that users see, each with a cleaned stack trace, and prints warnings. */
public final class Failures {
    private static final String WARNING = "[Surrogate] WARNING: ";

    private Failures() {}

    public static AssertionFailedError broken(String message) {
        return Frames.cleaned(new AssertionFailedError(message));
    }

    public static AssertionFailedError broken(String message, @Nullable Object expected, @Nullable Object actual) {
        return Frames.cleaned(new AssertionFailedError(message, Values.forDiff(expected), Values.forDiff(actual)));
    }

    /** Copies a failure, with its diff, under another message. */
    public static AssertionFailedError reworded(AssertionFailedError failure, String message) {
        if (!failure.isExpectedDefined()) {
            return broken(message);
        }
        return broken(
                message,
                failure.getExpected().getEphemeralValue(),
                failure.getActual().getEphemeralValue());
    }

    public static IllegalArgumentException badArgument(String message) {
        return Frames.cleaned(new IllegalArgumentException(message));
    }

    public static IllegalArgumentException badArgument(String message, Throwable cause) {
        return Frames.cleaned(new IllegalArgumentException(message, cause));
    }

    public static IllegalStateException badState(String message) {
        return Frames.cleaned(new IllegalStateException(message));
    }

    public static IllegalStateException badState(String message, @Nullable Throwable cause) {
        return Frames.cleaned(new IllegalStateException(message, cause));
    }

    /** Returns the value, or refuses a null with a message that says what was wanted. */
    public static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw badArgument("Got null where " + what + " is needed. Pass one.");
        }
        return value;
    }

    public static void warn(String message) {
        System.err.println(WARNING + message);
    }

    /**
     * Prints a warning from a transformer, without {@code System.err}. That may be the user's code, or locked by a
     * thread that waits for this class.
     */
    public static void warnWhileLoading(String message) {
        try {
            new FileOutputStream(FileDescriptor.err)
                    .write((WARNING + message + System.lineSeparator())
                            .getBytes(java.nio.charset.Charset.defaultCharset()));
        } catch (IOException closed) {
            // There is nowhere else to say it.
        }
    }

    /** Throws any throwable undeclared, as a mock may. The return type lets a caller end in a throw statement. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException undeclared(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** Throws what a member that was called by reflection threw, or else the failure itself. */
    public static RuntimeException unwrapped(ReflectiveOperationException failure) {
        Throwable cause = failure.getCause();
        if (failure instanceof InvocationTargetException && cause != null) {
            return undeclared(cause);
        }
        return undeclared(failure);
    }
}
