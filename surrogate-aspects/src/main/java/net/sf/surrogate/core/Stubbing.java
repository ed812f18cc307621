package net.sf.surrogate.core;

import org.jspecify.annotations.Nullable;

/** A rule that has an outcome. Each {@code then} method appends one for the next call; the last one repeats. */
public interface Stubbing {
    /**
     * Appends a result.
     *
     * @param value as for {@link CallRule#willReturn(Object)}
     * @return this stubbing
     */
    Stubbing thenReturn(@Nullable Object value);

    /**
     * Appends several results.
     *
     * @param first the next result
     * @param second the one after it
     * @param more the later results
     * @return this stubbing
     */
    Stubbing thenReturn(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable ... more);

    /**
     * Appends a throw.
     *
     * @param thrown as for {@link CallRule#willThrow}
     * @return this stubbing
     */
    Stubbing thenThrow(Throwable thrown);

    /**
     * Appends a computed result.
     *
     * @param answer the computation
     * @return this stubbing
     */
    Stubbing thenAnswer(Answer answer);

    /**
     * Appends an action.
     *
     * @param action the action
     * @return this stubbing
     */
    Stubbing thenDo(Action action);

    /**
     * Appends a run of the real code.
     *
     * @return this stubbing
     */
    Stubbing thenCallReal();

    /**
     * Appends a call that does nothing.
     *
     * @return this stubbing
     */
    Stubbing thenDoNothing();

    /**
     * Expects an exact number of the rule's calls.
     *
     * @param calls the number
     * @return this stubbing
     */
    Stubbing expectCalls(int calls);

    /**
     * Expects this many of the rule's calls or more.
     *
     * @param calls the lower bound
     * @return this stubbing
     */
    Stubbing expectAtLeast(int calls);

    /**
     * Expects this many of the rule's calls or fewer.
     *
     * @param calls the upper bound
     * @return this stubbing
     */
    Stubbing expectAtMost(int calls);

    /**
     * Forbids the rule's calls.
     *
     * @return this stubbing
     */
    Stubbing expectNoCalls();
}
