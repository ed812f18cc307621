package net.sf.surrogate.internal.call;

import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import org.jspecify.annotations.Nullable;

/**
 * Lets a stub take its value from the stubbed member, as in {@code now.willReturn(Instant.now())}. While the arguments
 * of such a call are evaluated, the mock counts no call. Woven test code calls the public methods.
 */
public final class StubArguments {

    /** The mocks that are being stubbed, and those in whose value that happens. */
    record Stubbed(List<Mock> mocks, @Nullable Stubbed outer) {}

    private StubArguments() {}

    /** Notes the mock or rule that is about to be stubbed, before the arguments are evaluated. */
    public static void begin(@Nullable Object receiver) {
        ThreadCalls thread = ThreadCalls.current();
        thread.beingStubbed = new Stubbed(Facades.mocksBehind(receiver), thread.beingStubbed);
    }

    /** Notes that the arguments have been evaluated. */
    public static void end() {
        ThreadCalls thread = ThreadCalls.current();
        Stubbed stubbed = thread.beingStubbed;
        thread.beingStubbed = stubbed == null ? null : stubbed.outer();
    }

    /** Notes that something was thrown in a method that stubs, so that no evaluation goes on. */
    public static void abandon() {
        ThreadCalls.current().beingStubbed = null;
    }

    /** Tells whether the arguments of a stub of one of these mocks are being evaluated. */
    static boolean areEvaluatedFor(List<Mock> mocks, ThreadCalls thread) {
        for (Stubbed stubbed = thread.beingStubbed; stubbed != null; stubbed = stubbed.outer()) {
            if (!Collections.disjoint(stubbed.mocks(), mocks)) {
                return true;
            }
        }
        return false;
    }
}
