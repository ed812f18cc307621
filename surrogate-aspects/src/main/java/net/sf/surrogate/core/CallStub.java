package net.sf.surrogate.core;

import java.util.Arrays;
import net.sf.surrogate.internal.written.WrittenRule;
import org.jspecify.annotations.Nullable;

/**
 * The rule that {@link Mocks#whenCalled} starts: a {@link CallRule} and {@link Stubbing} whose results the compiler
 * checks. Each {@code will} method replaces the earlier outcomes, and each {@code then} method appends one.
 *
 * @param <T> the call's result
 */
public final class CallStub<T extends @Nullable Object> {
    final RuleBuilder rule;

    CallStub(WrittenRule written) {
        rule = new RuleBuilder(written.rule(), written::asReturned);
    }

    /**
     * Makes calls return a value.
     *
     * @param value the result
     * @return this rule
     */
    public CallStub<T> willReturn(@Nullable T value) {
        rule.willReturn(value);
        return this;
    }

    /**
     * Makes calls return values in turn.
     *
     * @param first a result
     * @param second the one after it
     * @param more the later ones
     * @return this rule
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final CallStub<T> willReturn(@Nullable T first, @Nullable T second, @Nullable T @Nullable ... more) {
        rule.willReturn(first, second, listed(more));
        return this;
    }

    /**
     * Makes calls throw.
     *
     * @param thrown anything, whether the member declares it or not
     * @return this rule
     */
    public CallStub<T> willThrow(Throwable thrown) {
        rule.willThrow(thrown);
        return this;
    }

    /**
     * Makes calls compute their result.
     *
     * @param answer the computation, whose result is checked when it runs
     * @return this rule
     */
    public CallStub<T> willAnswer(Answer answer) {
        rule.willAnswer(answer);
        return this;
    }

    /**
     * Makes calls run an action.
     *
     * @param action the action
     * @return this rule
     */
    public CallStub<T> willDo(Action action) {
        rule.willDo(action);
        return this;
    }

    /**
     * Makes calls run the real code.
     *
     * @return this rule
     */
    public CallStub<T> willCallReal() {
        rule.willCallReal();
        return this;
    }

    /**
     * Makes calls do nothing, and return an empty value.
     *
     * @return this rule
     */
    public CallStub<T> willDoNothing() {
        rule.willDoNothing();
        return this;
    }

    /**
     * Makes calls return a value, after the earlier outcomes.
     *
     * @param value the result
     * @return this rule
     */
    public CallStub<T> thenReturn(@Nullable T value) {
        rule.thenReturn(value);
        return this;
    }

    /**
     * Makes calls return values in turn, after the earlier outcomes.
     *
     * @param first a result
     * @param second the one after it
     * @param more the later ones
     * @return this rule
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final CallStub<T> thenReturn(@Nullable T first, @Nullable T second, @Nullable T @Nullable ... more) {
        rule.thenReturn(first, second, listed(more));
        return this;
    }

    /**
     * Makes calls throw, after the earlier outcomes.
     *
     * @param thrown anything, whether the member declares it or not
     * @return this rule
     */
    public CallStub<T> thenThrow(Throwable thrown) {
        rule.thenThrow(thrown);
        return this;
    }

    /**
     * Makes calls compute their result, after the earlier outcomes.
     *
     * @param answer the computation, whose result is checked when it runs
     * @return this rule
     */
    public CallStub<T> thenAnswer(Answer answer) {
        rule.thenAnswer(answer);
        return this;
    }

    /**
     * Makes calls run an action, after the earlier outcomes.
     *
     * @param action the action
     * @return this rule
     */
    public CallStub<T> thenDo(Action action) {
        rule.thenDo(action);
        return this;
    }

    /**
     * Makes calls run the real code, after the earlier outcomes.
     *
     * @return this rule
     */
    public CallStub<T> thenCallReal() {
        rule.thenCallReal();
        return this;
    }

    /**
     * Makes calls do nothing and return an empty value, after the earlier outcomes.
     *
     * @return this rule
     */
    public CallStub<T> thenDoNothing() {
        rule.thenDoNothing();
        return this;
    }

    /**
     * Expects an exact number of calls.
     *
     * @param calls the number
     * @return this rule
     */
    public CallStub<T> expectCalls(int calls) {
        rule.expectCalls(calls);
        return this;
    }

    /**
     * Expects this many calls or more.
     *
     * @param calls the number
     * @return this rule
     */
    public CallStub<T> expectAtLeast(int calls) {
        rule.expectAtLeast(calls);
        return this;
    }

    /**
     * Expects this many calls or fewer.
     *
     * @param calls the number
     * @return this rule
     */
    public CallStub<T> expectAtMost(int calls) {
        rule.expectAtMost(calls);
        return this;
    }

    /**
     * Forbids calls.
     *
     * @return this rule
     */
    public CallStub<T> expectNoCalls() {
        return expectCalls(0);
    }

    /** Copies the results into an {@code Object[]}. A typed array could be taken for one result. */
    private static @Nullable Object @Nullable [] listed(@Nullable Object @Nullable [] results) {
        return results == null ? null : Arrays.copyOf(results, results.length, Object[].class);
    }
}
