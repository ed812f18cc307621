package net.sf.surrogate.internal.call;

import org.jspecify.annotations.Nullable;

/** What one thread is doing with mocks at present. */
final class ThreadCalls {
    private static final ThreadLocal<ThreadCalls> OF_THREAD = ThreadLocal.withInitial(ThreadCalls::new);

    /**
     * The innermost mocked call that is under way. Callers restore it by assignment, which a full stack cannot stop.
     */
    @Nullable
    Activation activation;

    /** The failure that a mock last threw on this thread. It may yet pass through the spies around that call. */
    @Nullable
    Throwable lastFailureOfMock;

    /** Whether the lambda of a written call is running, so that no call counts. */
    boolean writing;

    /** The mock for which a stub's value is being computed. */
    StubArguments.@Nullable Stubbed beingStubbed;

    private ThreadCalls() {}

    static ThreadCalls current() {
        return OF_THREAD.get();
    }
}
