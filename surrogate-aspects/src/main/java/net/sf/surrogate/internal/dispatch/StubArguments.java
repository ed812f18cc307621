package net.sf.surrogate.internal.dispatch;

import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Models;
import net.sf.surrogate.internal.mock.Rule;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import org.jspecify.annotations.Nullable;

/**
 * Lets a stub take its value from the stubbed member, as in {@code now.willReturn(Instant.now())}. While the arguments
 * of such a call are evaluated, a mock that has no outcome yet stands aside.
 */
public final class StubArguments {
    private StubArguments() {}

    /** Woven test code calls this with the mock or rule, before it evaluates the arguments. */
    public static void begin(@Nullable Object receiver) {
        if (receiver instanceof Facade<?> facade) {
            ThreadState thread = ScopeHolder.thread();
            Object model = Models.of(facade);
            thread.beingStubbed = model instanceof Rule rule ? rule.mock() : model instanceof Mock mock ? mock : null;
            thread.stubbedIn = ScopeHolder.current(thread);
        }
    }

    public static void end() {
        ThreadState thread = ScopeHolder.thread();
        thread.beingStubbed = null;
        thread.stubbedIn = null;
    }

    /** An argument that throws leaves the note behind, so it holds only for the test that made it. */
    static boolean areEvaluatedFor(Mock mock, Scope scope, ThreadState thread) {
        return thread.beingStubbed == mock && thread.stubbedIn == scope && mock.hasNothingToGive();
    }
}
