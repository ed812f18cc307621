package net.sf.surrogate.internal.mock;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * A condition on one argument.
 *
 * @param type what every accepted argument is an instance of
 */
public record Matcher(Class<?> type, Predicate<@Nullable Object> condition, Supplier<String> description)
        implements Predicate<@Nullable Object> {

    public static final Matcher ANY = new Matcher(Object.class, argument -> true, () -> "<any>");

    /** Returns the matcher that the user gave as an argument, or null for a plain value. */
    static @Nullable Matcher behind(@Nullable Object given) {
        return given instanceof Matcher matcher ? matcher : Facades.matcherBehind(given);
    }

    /** A condition that also keeps its argument, once a whole call has matched. */
    public interface Capturing extends Predicate<@Nullable Object> {
        void capture(@Nullable Object argument);
    }

    /** A condition that can say how an argument fails it. */
    public interface Explaining extends Predicate<@Nullable Object> {
        /** Returns the end of a sentence that starts with the argument, or an empty text. */
        String explain(@Nullable Object argument);
    }

    public static Matcher instanceOf(Class<?> type) {
        Class<?> boxed = Assignment.boxed(type);
        return new Matcher(boxed, new InstanceOf(boxed), () -> "<any " + Values.nameOf(type) + ">");
    }

    private record InstanceOf(Class<?> type) implements Predicate<@Nullable Object> {
        @Override
        public boolean test(@Nullable Object argument) {
            return type.isInstance(argument);
        }
    }

    /** Returns the type of which it accepts every instance, or null if it has another condition. */
    public @Nullable Class<?> wholeType() {
        return condition instanceof InstanceOf || acceptsAnything() ? type : null;
    }

    @SuppressWarnings("ReferenceEquality")
    static Matcher equalTo(@Nullable Object value) {
        Class<?> type = value == null ? Object.class : value.getClass();
        if (Values.isMockObject(value)) {
            return new Matcher(type, argument -> argument == value, () -> Values.describe(value));
        }
        return new Matcher(type, argument -> Objects.deepEquals(value, argument), () -> Values.describe(value));
    }

    public boolean acceptsAnything() {
        return condition.equals(ANY.condition);
    }

    @Override
    public boolean test(@Nullable Object argument) {
        return condition.test(argument);
    }

    public boolean isCaptor() {
        return condition instanceof Capturing;
    }

    /** Lets a captor keep the argument. Any other matcher does nothing. */
    public void capture(@Nullable Object argument) {
        if (condition instanceof Capturing captor) {
            captor.capture(argument);
        }
    }

    /** Returns a matcher with this one's description and another condition. A captor gets what the parts give. */
    public Matcher with(
            Class<?> accepted,
            Predicate<@Nullable Object> other,
            Function<@Nullable Object, List<@Nullable Object>> parts) {
        if (!isCaptor()) {
            return new Matcher(accepted, other, description);
        }
        Capturing capturing = new Capturing() {
            @Override
            public boolean test(@Nullable Object argument) {
                return other.test(argument);
            }

            @Override
            public void capture(@Nullable Object argument) {
                parts.apply(argument).forEach(Matcher.this::capture);
            }
        };
        return new Matcher(accepted, capturing, description);
    }

    /** Tells whether some value of the parameter type could pass. */
    boolean suits(Class<?> parameterType) {
        Class<?> parameter = Assignment.boxed(parameterType);
        return parameter.isAssignableFrom(type)
                || type.isAssignableFrom(parameter)
                || (type.isInterface() && !Modifier.isFinal(parameter.getModifiers()))
                || (parameter.isInterface() && !Modifier.isFinal(type.getModifiers()));
    }

    @Override
    public String toString() {
        return description.get();
    }
}
