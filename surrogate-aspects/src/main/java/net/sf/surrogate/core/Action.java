package net.sf.surrogate.core;

/** What a mocked void member does. Within it, a call of the same member runs the real code. */
@FunctionalInterface
public interface Action {
    /**
     * Acts on one call. A failed assertion in here fails the test, even if the code under test catches it.
     *
     * @param call the call in progress
     * @throws Throwable anything, which reaches the caller as it is
     */
    void run(Invocation call) throws Throwable;
}
