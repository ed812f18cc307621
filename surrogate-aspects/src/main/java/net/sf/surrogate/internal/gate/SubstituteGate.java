package net.sf.surrogate.internal.gate;

import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.RunningScopes;
import org.jspecify.annotations.Nullable;

/**
 * A gate at a use of a static field or in a constructor's body. It opens for a thread whose test has a substitute that may
 * concern it.
 */
abstract class SubstituteGate implements GateHandler {
    final CallKey key;

    SubstituteGate(CallKey key) {
        this.key = key;
    }

    @Override
    public boolean test(@Nullable Object receiver) {
        if (MocksOff.isInEffect()) {
            return false;
        }
        Scope scope = CurrentScope.get();
        if (scope.substitutes().at(key) != null) {
            return true;
        }
        RunningScopes.noteRealCall(scope, key, null);
        return false;
    }
}
