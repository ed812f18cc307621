package net.sf.surrogate.internal.scope;

import java.util.Collection;
import java.util.function.Supplier;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** What a test changes by other means than a mock: the time, a static final field, or a class's constructors. */
public interface Substitute {
    /** What it stands in for. A later substitute with an equal subject takes its place. */
    Object subject();

    /** Those of the gates that are to open for it. */
    Collection<CallKey> keys();

    /** Names what such a gate leaves real, for a message. */
    String describe(CallKey key);

    /** An action that undoes what an inner scope does to it from now on. */
    default Runnable checkpoint() {
        return () -> {};
    }

    /** Called when the scope that it was put in closes. */
    default void end() {}

    /** One that calls reach through the advice, where the test has no mock to take them. */
    interface ForCalls extends Substitute {
        /** May throw anything, undeclared, and so may the real code. */
        @Nullable
        Object answer(IncomingCall call, Supplier<@Nullable Object> real);
    }
}
