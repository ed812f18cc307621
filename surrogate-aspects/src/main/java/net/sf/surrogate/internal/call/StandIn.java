package net.sf.surrogate.internal.call;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.function.Function;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Stands for any member behind an open gate. When Surrogate is built, AspectJ weaves {@code SurrogateCalls} into
 * {@link #apply}, so that its advice runs first and the body here is the real code.
 */
public final class StandIn implements Function<Object, @Nullable Object> {
    private final GatedMember member;

    private final Scope scope;

    /** Makes the stand-in of one call, for the test that has this scope. */
    public StandIn(GatedMember member, Scope scope) {
        this.member = member;
        this.scope = scope;
    }

    /** Adapts a member so that it takes its receiver and arguments in one array, and returns an {@code Object}. */
    public static MethodHandle spread(MethodHandle member) {
        MethodType type = member.type();
        return member.asType(type.generic()).asSpreader(Object[].class, type.parameterCount());
    }

    /**
     * Runs the real member on the array of operands that the gate has collected. It has no finally block, whose
     * variables a spied recursion would pay for at every level.
     */
    @Override
    public @Nullable Object apply(Object operands) {
        try {
            return GatePassage.returned(GatePassage.letThrough(member).invokeExact((Object[]) operands));
        } catch (Throwable thrown) {
            throw GatePassage.threw(thrown);
        }
    }

    IncomingCall decode(@Nullable Object operands) {
        return IncomingCall.of(member.site(), (Object[]) Objects.requireNonNull(operands), scope);
    }
}
