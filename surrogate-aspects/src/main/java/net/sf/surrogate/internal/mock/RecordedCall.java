package net.sf.surrogate.internal.mock;

import java.util.Arrays;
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

    /** The position among the calls of all mocks. */
    long order;
    /** The position among its first mock's calls, which orders those that share the other position. */
    int number;

    /** Set once an assertion or an expectation has accounted for this call. */
    boolean covered;

    Place caller = Place.UNKNOWN;

    PassedArguments passed = PassedArguments.NONE;

    private Source source = Source.STUB;
    private @Nullable Object result;
    private @Nullable Throwable thrown;

    /** Where a call's result came from. */
    public enum Source {
        STUB,
        /** The mock had no value for the call, and gave an empty one or a blank instance. */
        NOTHING,
        REAL_CODE
    }

    public RecordedCall(@Nullable Object target, @Nullable Object[] arguments) {
        this.target = target;
        this.arguments = arguments;
        threadName = Thread.currentThread().getName();
    }

    /** Tells whether this call began no later than the other, which may be so new that it has no position yet. */
    boolean isNotAfter(RecordedCall other) {
        return other.order == 0 || order <= other.order;
    }

    /** Tells whether this call began before another that has been counted. */
    boolean isBefore(RecordedCall other) {
        return order == other.order ? number < other.number : order < other.order;
    }

    /** Tells whether it had the other's receiver, and equal arguments. */
    public boolean isLike(RecordedCall other) {
        return CallFilter.areOneReceiver(target, other.target) && Arrays.deepEquals(other.arguments, asPassed());
    }

    public @Nullable Object[] arguments() {
        return arguments.clone();
    }

    /** Returns the arguments, with each array or JDK collection that has changed since the call as it was then. */
    @Nullable
    Object[] asPassed() {
        return passed.restore(arguments);
    }

    /** Describes the arguments as they were passed. */
    public String describeArguments() {
        return Values.describeAll(asPassed());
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

    public void returned(@Nullable Object value) {
        result = value;
    }

    public void threw(Throwable failure) {
        thrown = failure;
    }

    public Source source() {
        return source;
    }

    public void cameFrom(Source origin) {
        source = origin;
    }

    /** Returns who called, which is known for a mock's first calls. */
    public Place caller() {
        return caller;
    }
}
