package net.sf.surrogate.core;

import org.jspecify.annotations.Nullable;

/** Computes a mocked call's result. Within it, a call of the same member runs the real code. */
@FunctionalInterface
public interface Answer {
    /**
     * Answers one call. A failed assertion in here fails the test, even if the code under test catches it.
     *
     * @param call the call in progress
     * @return the result; ignored for a void member
     * @throws Throwable anything, which reaches the caller as it is
     */
    @Nullable
    Object answer(Invocation call) throws Throwable;
}
