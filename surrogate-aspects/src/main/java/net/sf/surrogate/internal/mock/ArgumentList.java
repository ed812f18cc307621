package net.sf.surrogate.internal.mock;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** The arguments that a rule, an expectation or an assertion asks for: values and matchers, checked when given. */
public final class ArgumentList {
    private static final int NONE = -1;

    private final @Nullable Object[] written;
    private final Matcher[] matchers;
    /** The index of the varargs parameter when its elements were given one by one, else {@link #NONE}. */
    private final int spreadFrom;

    /** Takes the arguments as {@code given} and its like get them. Their types tell whether varargs are spread. */
    public static ArgumentList of(MockedMember member, @Nullable Object @Nullable [] given) {
        if (MockitoProbe.takePendingMatchers()) {
            throw Failures.badArgument(
                    member
                            + " was given one of Mockito's matchers, which arrive here as null, zero or an empty text. Use plain values, or anyArg(), anyOfType(..) and matching(..) from net.sf.surrogate.core.Args, or write the call in whenCalled(..).");
        }
        List<Class<?>> types = member.parameterTypes();
        @Nullable Object[] written = Assignment.asWritten(given, types);
        int last = types.size() - 1;
        boolean varargs = member.executable().isVarArgs();
        int required = varargs ? last : types.size();
        if (written.length < required || (!varargs && written.length > required)) {
            String atLeast = varargs ? "at least " : "";
            String fix = types.isEmpty() ? ". Give none." : ". Give a value or a matcher, such as anyArg(), for each.";
            throw Failures.badArgument(member + " takes " + atLeast + Values.counted(required, "argument")
                    + ", but got " + written.length + ": " + Values.describeAll(written) + fix);
        }
        boolean spread = varargs && !(written.length == types.size() && standsForArray(written[last], types.get(last)));
        return new ArgumentList(member, written, spread);
    }

    /**
     * Takes over an array of values and matchers.
     *
     * @param spread whether it ends in the elements of the varargs, and not in their array
     */
    public ArgumentList(MockedMember member, @Nullable Object[] written, boolean spread) {
        this.written = written;
        List<Class<?>> types = member.parameterTypes();
        int last = types.size() - 1;
        spreadFrom = spread ? last : NONE;
        matchers = new Matcher[written.length];
        for (int i = 0; i < written.length; i++) {
            Class<?> type = spread && i >= last ? types.get(last).getComponentType() : types.get(i);
            matchers[i] = matcher(member, i, type);
        }
        if (member.executable().isVarArgs() && !spread && written[last] == null) {
            matchers[last] = new Matcher(Object.class, ArgumentList::isNullOrOneNull, () -> "null");
        }
    }

    private static boolean standsForArray(@Nullable Object given, Class<?> arrayType) {
        Matcher matcher = Matcher.behind(given);
        if (matcher == null) {
            return given == null || arrayType.isInstance(given);
        }
        return matcher.acceptsAnything() || arrayType.isAssignableFrom(matcher.type());
    }

    private static boolean isNullOrOneNull(@Nullable Object array) {
        return array == null || (Array.getLength(array) == 1 && Array.get(array, 0) == null);
    }

    private Matcher matcher(MockedMember member, int index, Class<?> type) {
        Object given = written[index];
        Matcher matcher = Matcher.behind(given);
        boolean possible = matcher == null ? Assignment.fits(given, type) : matcher.suits(type);
        if (!possible) {
            String described = matcher == null ? Values.describeWithType(given) : matcher.toString();
            throw Failures.badArgument("Argument " + (index + 1) + " of " + member + " is of type "
                    + Values.nameOf(type) + ", so it can never be " + described + ". Give a value of type "
                    + Values.nameOf(type) + ", or anyArg().");
        }
        written[index] = Assignment.widened(given, type);
        return matcher == null ? Matcher.equalTo(written[index]) : matcher;
    }

    boolean matches(RecordedCall call) {
        @Nullable Object[] actual = laidOut(call.asPassed());
        return actual.length == matchers.length && nextDifference(actual, call, 0) == NONE;
    }

    /** Tells whether every call of the member matches, so that none has to be looked at. */
    boolean matchesAll() {
        return spreadFrom == NONE && Stream.of(matchers).allMatch(Matcher::acceptsAnything);
    }

    boolean hasCaptor() {
        for (Matcher matcher : matchers) {
            if (matcher.isCaptor()) {
                return true;
            }
        }
        return false;
    }

    void capture(@Nullable Object[] arguments) {
        for (int i = 0; i < matchers.length; i++) {
            if (matchers[i].isCaptor()) {
                matchers[i].capture(laidOut(arguments)[i]);
            }
        }
    }

    /** Says how the arguments differ, for example "argument 1 differs". The text is empty when they match. */
    String difference(RecordedCall call) {
        @Nullable Object[] actual = laidOut(call.asPassed());
        if (actual.length != matchers.length) {
            return "has " + Values.counted(actual.length, "argument");
        }
        List<String> positions = new ArrayList<>();
        StringBuilder details = new StringBuilder();
        for (int i = nextDifference(actual, call, 0); i != NONE; i = nextDifference(actual, call, i + 1)) {
            positions.add(String.valueOf(i + 1));
            String detail = detailOf(i, actual[i]);
            details.append(detail.isEmpty() ? "" : "; argument " + (i + 1) + " " + detail);
        }
        return switch (positions.size()) {
            case 0 -> "";
            case 1 ->
                "argument " + positions.get(0) + " differs"
                        + details.toString().replaceFirst("; argument \\d+", ": it");
            default -> "arguments " + String.join(", ", positions) + " differ" + details;
        };
    }

    /** Says what the descriptions of an argument and of its matcher would not show. It is empty if they show all. */
    private String detailOf(int index, @Nullable Object actual) {
        Matcher matcher = matchers[index];
        if (matcher.condition() instanceof Matcher.Explaining explaining) {
            return explaining.explain(actual);
        }
        boolean isValue = Matcher.behind(written[index]) == null;
        return Values.firstDifference(isValue ? Values.inFull(written[index]) : matcher.toString(), actual);
    }

    /** Makes a failure that carries the first differing argument and what was expected of it, for an IDE's diff. */
    AssertionFailedError mismatch(String message, RecordedCall call) {
        @Nullable Object[] actual = laidOut(call.asPassed());
        int index = actual.length == matchers.length ? nextDifference(actual, call, 0) : NONE;
        if (index == NONE) {
            return Failures.broken(message, toString(), Values.describeAll(actual));
        }
        return Failures.broken(message, written[index], actual[index]);
    }

    private int nextDifference(@Nullable Object[] passed, RecordedCall call, int from) {
        @Nullable Object[] now = laidOut(call.arguments);
        for (int i = from; i < matchers.length; i++) {
            if (!matchesEither(matchers[i], passed[i], now[i])) {
                return i;
            }
        }
        return NONE;
    }

    /**
     * Tells whether an argument matches as it was passed or as it is now. A matcher may be written for only one of the
     * two, so it has to throw for both before that is an error.
     */
    @SuppressWarnings("ReferenceEquality")
    private static boolean matchesEither(Matcher matcher, @Nullable Object passed, @Nullable Object now) {
        if (passed == now) {
            return matcher.test(now);
        }
        boolean matchedThen;
        try {
            matchedThen = matcher.test(passed);
        } catch (RuntimeException | AssertionError writtenForNow) {
            return matcher.test(now);
        }
        try {
            return matchedThen || matcher.test(now);
        } catch (RuntimeException | AssertionError writtenForThen) {
            return false;
        }
    }

    /** Returns the arguments in the shape in which this list was written. */
    private @Nullable Object[] laidOut(@Nullable Object[] arguments) {
        if (spreadFrom == NONE || arguments[spreadFrom] == null) {
            return arguments;
        }
        Object array = arguments[spreadFrom];
        @Nullable Object[] spread = Arrays.copyOf(arguments, spreadFrom + Array.getLength(array));
        for (int i = spreadFrom; i < spread.length; i++) {
            spread[i] = Array.get(array, i - spreadFrom);
        }
        return spread;
    }

    @Override
    public String toString() {
        return Stream.of(matchers).map(Matcher::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
