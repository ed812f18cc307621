package net.sf.surrogate.internal.mock;

import java.lang.reflect.Modifier;
import java.util.Objects;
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

    public static final Matcher ANY = of(Object.class, new Anything());

    /** Null for a plain value. */
    static @Nullable Matcher behind(@Nullable Object given) {
        return given instanceof Facade<?> facade && facade.model instanceof Matcher matcher ? matcher : null;
    }

    /** A condition that also keeps its argument, once a whole call has matched. */
    public interface Capturing extends Predicate<@Nullable Object> {
        void capture(@Nullable Object argument);
    }

    /** One of Surrogate's own conditions, which gives its description. */
    private interface Own extends Predicate<@Nullable Object>, Supplier<String> {}

    private static final class Anything implements Own {
        @Override
        public boolean test(@Nullable Object argument) {
            return true;
        }

        @Override
        public String get() {
            return "<any>";
        }
    }

    private record InstanceOf(Class<?> boxed, Class<?> written) implements Own {
        @Override
        public boolean test(@Nullable Object argument) {
            return boxed.isInstance(argument);
        }

        @Override
        public String get() {
            return "<any " + Values.nameOf(written) + ">";
        }
    }

    private record EqualTo(@Nullable Object value) implements Own {
        @Override
        public boolean test(@Nullable Object argument) {
            return Objects.deepEquals(value, argument);
        }

        @Override
        public String get() {
            return Values.describe(value);
        }
    }

    private static Matcher of(Class<?> type, Own condition) {
        return new Matcher(type, condition, condition);
    }

    public static Matcher instanceOf(Class<?> type) {
        Class<?> boxed = Assignment.boxed(type);
        return of(boxed, new InstanceOf(boxed, type));
    }

    static Matcher equalTo(@Nullable Object value) {
        return of(value == null ? Object.class : value.getClass(), new EqualTo(value));
    }

    boolean acceptsAnything() {
        return condition instanceof Anything;
    }

    /** Whether it runs no code of the user's, and so may be tested under a lock. */
    boolean isInert() {
        if (condition instanceof EqualTo equal) {
            Object value = equal.value();
            return value == null
                    || value instanceof String
                    || value instanceof Enum
                    || Assignment.isBox(value.getClass());
        }
        return condition instanceof Own;
    }

    @Override
    public boolean test(@Nullable Object argument) {
        return condition.test(argument);
    }

    /** Whether some value of the parameter type could pass. */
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
