package net.sf.surrogate.internal.call;

import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/**
 * Lets a stub take its value from the stubbed member, as in {@code now.willReturn(Instant.now())}. While the arguments
 * of such a call are evaluated, a mock that has no outcome yet stands aside.
 */
public final class StubArguments {

    /** A mock that is being stubbed, and the scope in which that began. */
    record Stubbed(Mock mock, Scope scope) {}

    private StubArguments() {}

    /**
     * Notes the mock or rule that is about to be stubbed. Woven test code calls this before it evaluates the arguments.
     */
    public static void begin(@Nullable Object receiver) {
        for (Mock mock : Facades.mocksBehind(receiver)) {
            ThreadCalls.current().beingStubbed = new Stubbed(mock, CurrentScope.get());
        }
    }

    public static void end() {
        ThreadCalls.current().beingStubbed = null;
    }

    /**
     * Tells whether the mock stands aside, because the arguments of its stub are being evaluated. An argument that
     * throws leaves the note behind, so a note holds only in its own test.
     */
    static boolean areEvaluatedFor(Mock mock, Scope scope, ThreadCalls thread) {
        Stubbed stubbed = thread.beingStubbed;
        return stubbed != null && stubbed.mock() == mock && stubbed.scope() == scope && mock.hasNothingToGive();
    }
}
