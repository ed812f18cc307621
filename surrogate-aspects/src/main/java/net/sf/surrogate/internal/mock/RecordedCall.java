package net.sf.surrogate.internal.mock;

import java.util.List;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** One call of a mock: what came in, and what went out once it has ended. */
public final class RecordedCall {
    final @Nullable Object[] arguments;
    private final @Nullable Object target;
    private final String threadName;

    /** The narrower rules that matched, newest first. */
    List<Rule> rules = List.of();
    /** The position among the calls of all mocks. */
    long order;
    /** Whether an assertion or an expected parameter list has accounted for this call. */
    boolean covered;

    Place caller = Place.UNKNOWN;

    private @Nullable Object result;
    private @Nullable Throwable thrown;

    public RecordedCall(@Nullable Object target, @Nullable Object[] arguments) {
        this.target = target;
        this.arguments = arguments;
        threadName = Thread.currentThread().getName();
    }

    /** For a call that went as an earlier one did. */
    RecordedCall(@Nullable Object target, @Nullable Object[] arguments, RecordedCall like) {
        this.target = target;
        this.arguments = arguments;
        threadName = like.threadName;
        rules = like.rules;
        order = like.order;
        result = like.result;
    }

    public @Nullable Object[] arguments() {
        return arguments.clone();
    }

    public @Nullable Object argument(int index) {
        if (index < 0 || index >= arguments.length) {
            throw Failures.badArgument("The call has " + Values.counted(arguments.length, "argument")
                    + ", so there is none at index " + index + ". Indexes start at 0.");
        }
        return arguments[index];
    }

    public @Nullable Object argument(int index, Class<?> type) {
        Object argument = argument(index);
        if (!Assignment.fits(argument, type)) {
            throw Failures.badArgument("The argument at index " + index + " is " + Values.describeWithType(argument)
                    + ", not of type " + Values.nameOf(type) + ". Ask for its own type. Indexes start at 0.");
        }
        return Assignment.widened(argument, type);
    }

    public @Nullable Object target() {
        return target;
    }

    public String threadName() {
        return threadName;
    }

    public @Nullable Object result() {
        return result;
    }

    public @Nullable Throwable thrown() {
        return thrown;
    }

    /** For a call from a class loader that the test may drop while the mock lives. */
    public void releaseCallersClasses() {
        caller = caller.resolved();
    }

    public void returned(@Nullable Object value) {
        result = value;
    }

    public void threw(Throwable failure) {
        thrown = failure;
    }
}
