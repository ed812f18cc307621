package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.call.GatedMember;
import net.sf.surrogate.internal.call.StandIn;
import net.sf.surrogate.internal.site.Callee;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A gate whose names have become classes, as they do when it first opens. */
final class LinkedGate implements GatedMember {

    private final int id;
    private final CallInstruction member;
    private final MethodHandles.Lookup caller;
    private final Class<?> owner;
    private final MethodType type;
    private final Site site;
    private volatile @Nullable MethodHandle real;

    LinkedGate(int id, GateSpec spec, MethodHandles.Lookup caller, ClassDefiner definer) {
        this.id = id;
        this.member = spec.member();
        this.caller = caller;
        Class<?> within = caller.lookupClass();
        try {
            if (member.owner().equals(spec.within())) {
                owner = within;
            } else {
                owner = Class.forName(member.owner().replace('/', '.'), false, within.getClassLoader());
            }
            type = MethodType.fromMethodDescriptorString(member.descriptor(), within.getClassLoader());
        } catch (ClassNotFoundException | TypeNotPresentException missing) {
            throw (Error) new NoClassDefFoundError(missing.getMessage()).initCause(missing);
        }
        if (spec.castsAside()) {
            ResultCast.define(type.returnType(), definer);
        }
        int added = spec.addedArguments();
        MethodType written = type.dropParameterTypes(type.parameterCount() - added, type.parameterCount());
        site = Site.ofGate(
                spec.kind(), Callee.of(owner, member.name(), written, member.isStatic()), within, spec.atPointcut());
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public MethodHandle real() throws ReflectiveOperationException {
        MethodHandle spread = real;
        if (spread == null) {
            spread = StandIn.spread(RealMembers.find(member, owner, type, caller));
            real = spread;
        }
        return spread;
    }

    /** Finds the real member, which takes its receiver and arguments one by one. */
    MethodHandle handle() throws ReflectiveOperationException {
        return RealMembers.find(member, owner, type, caller);
    }

    @Override
    public int bodyGate() {
        return site.kind() == Site.Kind.EXECUTION ? id : NO_GATE;
    }
}
