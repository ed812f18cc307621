package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The gate of a body or a call. It opens only for a thread whose test may mock it, and then leads to the stand-in. */
final class MemberGate implements GateHandler {
    private final int id;
    private final GateSpec spec;
    private final CallKey key;
    private final GateTable table;
    private WeakReference<@Nullable LinkedGate> last = new WeakReference<>(null);

    MemberGate(int id, GateSpec spec, CallKey key, GateTable table) {
        this.id = id;
        this.spec = spec;
        this.key = key;
        this.table = table;
    }

    GateSpec spec() {
        return spec;
    }

    @Override
    public boolean test(@Nullable Object receiver) {
        ThreadState thread = ScopeHolder.thread();
        if (thread.passingGate == id) {
            thread.passingGate = 0;
            return false;
        }
        if (thread.unmocked) {
            return false;
        }
        Scope scope = ScopeHolder.current(thread);
        if (scope.mayTake(key, receiver) || Trace.isOn() || (spec.atPointcut() && scope.hasMockObjects())) {
            return true;
        }
        ScopeHolder.noteUnmockedCall(scope, key, receiver);
        return false;
    }

    /** Gives the stand-in, for the gate to call. */
    @Override
    public Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        LinkedGate gate = last.get();
        if (gate == null || gate.site().within() != caller.lookupClass()) {
            gate = table.link(id, caller);
            last = new WeakReference<>(gate);
        }
        return gate.standIn;
    }
}
