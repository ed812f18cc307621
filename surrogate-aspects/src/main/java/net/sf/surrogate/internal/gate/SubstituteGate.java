package net.sf.surrogate.internal.gate;

import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** A gate that is no call's. It opens for a thread whose test has a substitute that may concern it. */
abstract class SubstituteGate implements GateHandler {
    private final CallKey key;

    SubstituteGate(CallKey key) {
        this.key = key;
    }

    @Override
    public final boolean test(@Nullable Object receiver) {
        ThreadState thread = ScopeHolder.thread();
        if (thread.unmocked) {
            return false;
        }
        Scope scope = ScopeHolder.current(thread);
        if (scope.substitutes().at(key) != null) {
            return true;
        }
        ScopeHolder.noteUnmockedCall(scope, key, null);
        return false;
    }
}
