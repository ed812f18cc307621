package net.sf.surrogate.core;

import java.util.function.Predicate;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.written.WrittenMatchers;
import org.jspecify.annotations.Nullable;

/** Matchers for {@code given}, {@code addExpectedParameters} and the assertions. Mocks are off inside them. */
public final class Args {
    private Args() {}

    /**
     * Matches anything, null included. In the place of a varargs parameter it matches any number of arguments.
     *
     * @return the matcher
     */
    public static ArgMatcher anyArg() {
        return new ArgMatcher(Matcher.ANY);
    }

    /**
     * Matches any instance of a type, and so never null.
     *
     * @param type the class, which may be a primitive
     * @return the matcher
     */
    public static ArgMatcher anyOfType(Class<?> type) {
        return new ArgMatcher(Matcher.instanceOf(Failures.required(type, "a class")));
    }

    /**
     * Matches one object by identity.
     *
     * @param object the object
     * @return the matcher
     */
    @SuppressWarnings("ReferenceEquality")
    public static ArgMatcher sameAs(@Nullable Object object) {
        Class<?> type = object == null ? Object.class : object.getClass();
        return new ArgMatcher(
                new Matcher(type, argument -> argument == object, () -> "<same as " + Values.describe(object) + ">"));
    }

    /**
     * Matches the instances of a type that pass a test. The test never sees null.
     *
     * @param <T> the argument's type
     * @param type the class, which may be a primitive
     * @param condition the test
     * @return the matcher
     */
    @SuppressWarnings("unchecked")
    public static <T> ArgMatcher matching(Class<T> type, Predicate<? super T> condition) {
        Class<?> boxed = Assignment.boxed(Failures.required(type, "a class"));
        if ((Object) Failures.required(condition, "a condition") instanceof Matcher described) {
            return new ArgMatcher(described);
        }
        return new ArgMatcher(new Matcher(
                boxed,
                argument -> argument != null && boxed.isInstance(argument) && condition.test((T) argument),
                () -> "<matching " + Values.nameOf(type) + ">"));
    }

    /**
     * Matches any instance of a type, as an argument or the receiver inside the lambda of {@link Mocks#whenCalled}.
     * Elsewhere, use {@link #anyOfType}.
     *
     * @param <T> the type
     * @param type the class, which may be a primitive
     * @return a placeholder
     */
    public static <T> T anyValue(Class<T> type) {
        return written(anyOfType(type), type);
    }

    /**
     * Matches the instances of a type that pass a test, as an argument or the receiver inside the lambda of
     * {@link Mocks#whenCalled}. Elsewhere, use {@link #matching}.
     *
     * @param <T> the type
     * @param type the class, which may be a primitive
     * @param condition the test
     * @return a placeholder
     */
    public static <T> T valueMatching(Class<T> type, Predicate<? super T> condition) {
        return written(matching(type, condition), type);
    }

    /** Notes the matcher for the written call, and returns a placeholder. That may be null, and is never passed on. */
    @SuppressWarnings({"unchecked", "NullAway"})
    private static <T> T written(ArgMatcher matcher, Class<T> type) {
        WrittenMatchers.add(matcher.matcher);
        return (T) EmptyValues.of(type);
    }
}
