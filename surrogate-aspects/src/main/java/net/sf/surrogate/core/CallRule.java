package net.sf.surrogate.core;

import org.jspecify.annotations.Nullable;

/**
 * Some of a mock's calls, what they do and how many are expected. A {@link MockMethod} is the rule for all its calls.
 *
 * <p>The newest matching rule that has an outcome answers a call, and else the mock's own outcomes do. Every matching
 * rule counts the call. Each {@code will} method replaces the rule's earlier outcomes; expectations accumulate. A call
 * past an upper bound throws at once, and fails the test even if it is caught.
 */
public interface CallRule {
    /**
     * Starts a rule for calls with these arguments. Values compare by {@code equals}, and arrays by content.
     *
     * @param args a value or an {@link ArgMatcher} for each parameter; those of a varargs parameter spread or as an
     *     array
     * @return the new rule
     */
    CallRule given(@Nullable Object @Nullable ... args);

    /**
     * Starts a rule for calls on one receiver. While a mock has only such rules, other receivers stay real and their
     * calls are not recorded.
     *
     * @param receiver the object, compared by identity, or an {@link ArgMatcher} that chooses several
     * @return the new rule
     */
    CallRule on(Object receiver);

    /**
     * Makes calls return a value.
     *
     * @param value a value of the return type, or one that widens to it without loss
     * @return the stubbing, to append to
     */
    Stubbing willReturn(@Nullable Object value);

    /**
     * Makes calls return values in turn. The last one repeats.
     *
     * @param first the first call's result
     * @param second the second call's result
     * @param more the later results
     * @return the stubbing, to append to
     */
    Stubbing willReturn(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable ... more);

    /**
     * Makes calls throw.
     *
     * @param thrown anything, whether the member declares it or not
     * @return the stubbing, to append to
     */
    Stubbing willThrow(Throwable thrown);

    /**
     * Makes calls compute their result.
     *
     * @param answer the computation
     * @return the stubbing, to append to
     */
    Stubbing willAnswer(Answer answer);

    /**
     * Makes calls run an action, and then return as a mock without an outcome does.
     *
     * @param action the action
     * @return the stubbing, to append to
     */
    Stubbing willDo(Action action);

    /**
     * Makes calls run the real code, while they are still counted and recorded.
     *
     * @return the stubbing, to append to
     */
    Stubbing willCallReal();

    /**
     * Makes calls behave as those of a mock without an outcome.
     *
     * @return the stubbing, to append to
     */
    Stubbing willDoNothing();

    /**
     * Expects an exact number of calls.
     *
     * @param calls the number
     * @return this rule
     */
    CallRule expectCalls(int calls);

    /**
     * Expects this many calls or more.
     *
     * @param calls the lower bound
     * @return this rule
     */
    CallRule expectAtLeast(int calls);

    /**
     * Expects this many calls or fewer.
     *
     * @param calls the upper bound
     * @return this rule
     */
    CallRule expectAtMost(int calls);

    /**
     * Forbids calls.
     *
     * @return this rule
     */
    CallRule expectNoCalls();
}
