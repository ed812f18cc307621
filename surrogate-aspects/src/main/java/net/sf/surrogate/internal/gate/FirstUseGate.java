package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The gate at the top of a constructor or static method, which has its class initialised anew for a test that asks for that. */
final class FirstUseGate implements GateHandler {
    @Override
    public boolean test(@Nullable Object receiver) {
        return true;
    }

    @Override
    public @Nullable Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        FreshClass.noteUseOf(caller.lookupClass());
        return null;
    }
}
