package net.sf.surrogate.internal.whitebox;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.surrogate.internal.call.GatedMember;
import net.sf.surrogate.internal.call.StandIn;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/**
 * A call that {@code Whitebox} makes. Reflection passes no gate of a constructor, or of a native or JDK method, so a
 * call that the test may have mocked enters the stand-in as a call site's would.
 */
public final class ReflectiveCall implements GatedMember {
    private final Executable member;
    private final Site site;

    private ReflectiveCall(MockedMember mocked) {
        member = mocked.executable();
        site = Site.ofCall(mocked);
    }

    /** Makes the call. The target counts only for an instance method. What the member throws comes out as it is. */
    public static @Nullable Object make(PrivateCalls.Fit call, Object target) {
        MockedMember mocked = new MockedMember(call.member().getDeclaringClass(), call.member());
        Scope scope = CurrentScope.get();
        if (MocksOff.isInEffect() || !scope.mayTake(CallKey.of(mocked), null)) {
            return call.invoke(target);
        }
        List<@Nullable Object> operands = new ArrayList<>();
        if (mocked.hasReceiver()) {
            operands.add(target);
        }
        operands.addAll(Arrays.asList(call.arguments()));
        return new StandIn(new ReflectiveCall(mocked), scope).apply(operands.toArray());
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public MethodHandle real() throws ReflectiveOperationException {
        MethodHandles.Lookup own = MethodHandles.lookup();
        if (Access.open(member) instanceof Method method) {
            return StandIn.spread(own.unreflect(method).asFixedArity());
        }
        return StandIn.spread(own.unreflectConstructor((Constructor<?>) member).asFixedArity());
    }

    @Override
    public int bodyGate() {
        return NO_GATE;
    }
}
