package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Tells a static initialiser, by a boolean, whether to return at once. It is entered with no test before it. */
final class InitialiserGate implements GateHandler {
    @Override
    public boolean test(@Nullable Object receiver) {
        return true;
    }

    @Override
    public Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        FreshClass fresh = FreshClass.of(caller.lookupClass());
        return StaticInitialiser.isSkipped(caller.lookupClass(), fresh != null && fresh.replacesRealInitialiser());
    }
}
