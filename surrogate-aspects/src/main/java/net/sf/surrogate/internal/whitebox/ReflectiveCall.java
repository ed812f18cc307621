package net.sf.surrogate.internal.whitebox;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.access.PrivateCalls;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.GatedMember;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * A call that {@code Whitebox} makes. Reflection passes no gate of a constructor, or of a native or JDK method, so a
 * call that the test may have mocked enters the member's stand-in as a call site's would.
 */
public final class ReflectiveCall implements GatedMember {
    private final Executable member;
    private final Site site;
    private final String shape;

    private ReflectiveCall(MockedMember mocked) {
        member = mocked.executable();
        shape = PlannedMember.of(mocked).erasedDescriptor();
        site = Site.ofGate(
                Site.Kind.CALL,
                member.getDeclaringClass(),
                mocked.name(),
                MethodType.methodType(
                        member instanceof Method method ? method.getReturnType() : void.class,
                        member.getParameterTypes()),
                Modifier.isStatic(member.getModifiers()),
                ReflectiveCall.class,
                false);
    }

    /** The target counts only for an instance method. What the member throws comes out as it is. */
    public static @Nullable Object make(PrivateCalls.Fit call, Object target) {
        MockedMember mocked = new MockedMember(call.member().getDeclaringClass(), call.member());
        if (!ScopeHolder.current().mayTake(CallKey.of(mocked), null)) {
            return call.invoke(target);
        }
        List<@Nullable Object> operands = new ArrayList<>();
        if (mocked.hasReceiver()) {
            operands.add(target);
        }
        Class<?>[] types = call.member().getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            operands.add(Assignment.widened(call.arguments()[i], types[i]));
        }
        ReflectiveCall gated = new ReflectiveCall(mocked);
        return Weaving.guard().standIns().of(gated.shape).boundTo(gated).apply(operands.toArray());
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public MethodHandle real() throws ReflectiveOperationException {
        MethodHandles.Lookup own = MethodHandles.lookup();
        MethodHandle handle = Access.open(member) instanceof Method method
                ? own.unreflect(method)
                : own.unreflectConstructor((Constructor<?>) member);
        return handle.asFixedArity().asType(MethodType.fromMethodDescriptorString(shape, null));
    }
}
