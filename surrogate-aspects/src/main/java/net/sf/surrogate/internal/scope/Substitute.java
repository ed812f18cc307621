package net.sf.surrogate.internal.scope;

import java.util.Collection;
import java.util.function.Supplier;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** What a test changes by other means than a mock: the time, the environment, a static final field, or a class's constructors. */
public interface Substitute {
    /** Returns what it stands in for. A later substitute with an equal subject takes its place. */
    Object subject();

    /** Returns the keys of the gates that are to open for it. One that hooks serve has none. */
    default Collection<CallKey> keys() {
        return Lists.of();
    }

    /** Names what runs for real when a gate with this key stays closed, for a message. */
    default String describe(CallKey key) {
        return subject().toString();
    }

    /** Returns an action that undoes what an inner scope does to it from now on. */
    default Runnable checkpoint() {
        return () -> {};
    }

    /** Returns what an inner scope gets in its place, or null if that shares this one. */
    default @Nullable Substitute anew() {
        return null;
    }

    /** Ends the substitute, when the scope that it was put in closes. */
    default void end() {}

    /** A substitute that calls reach through the advice, where the test has no mock to take them. */
    interface ForCalls extends Substitute {
        /**
         * Answers a call in the place of its real code. It may throw anything, undeclared, and so may the real code.
         */
        @Nullable
        Object answer(IncomingCall call, Supplier<@Nullable Object> real);
    }
}
