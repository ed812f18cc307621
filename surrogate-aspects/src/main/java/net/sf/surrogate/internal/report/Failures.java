package net.sf.surrogate.internal.report;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the three kinds of failure that users see, each with a cleaned stack trace, and prints warnings. */
public final class Failures {
    private static final String WARNING = "[Surrogate] WARNING: ";

    /** The refusals that Surrogate has made, since their types are the JDK's and do not tell. */
    private static final Set<Throwable> REFUSALS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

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
        return refusal(new IllegalArgumentException(message));
    }

    public static IllegalArgumentException badArgument(String message, Throwable cause) {
        return refusal(new IllegalArgumentException(message, cause));
    }

    public static IllegalStateException badState(String message) {
        return refusal(new IllegalStateException(message));
    }

    public static IllegalStateException badState(String message, @Nullable Throwable cause) {
        return refusal(new IllegalStateException(message, cause));
    }

    private static <T extends RuntimeException> T refusal(T failure) {
        REFUSALS.add(failure);
        return Frames.cleaned(failure);
    }

    /** Tells whether Surrogate made the failure, for a mistake in its use. */
    public static boolean isRefusal(Throwable failure) {
        return (failure.getClass() == IllegalArgumentException.class
                        || failure.getClass() == IllegalStateException.class)
                && REFUSALS.contains(failure);
    }

    /** Returns the failure, its causes, and all that those have suppressed. */
    public static List<Throwable> within(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> all = new ArrayList<>();
        for (Throwable link = failure; link != null && seen.add(link); link = link.getCause()) {
            all.add(link);
            all.addAll(Lists.of(link.getSuppressed()));
        }
        return all;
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
