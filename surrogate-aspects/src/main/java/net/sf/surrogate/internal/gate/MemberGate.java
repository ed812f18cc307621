package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import net.sf.surrogate.internal.call.GatePassage;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The gate of a body or a call. It opens only for a thread whose test may mock it, and then leads to the stand-in. */
final class MemberGate implements GateHandler, Links.Linkable<LinkedGate> {
    private final int id;
    private final GateSpec spec;
    private final CallKey key;
    private final ClassDefiner definer;
    private final Links<LinkedGate> links;

    MemberGate(int id, GateSpec spec, CallKey key, ClassDefiner definer, Links<LinkedGate> links) {
        this.id = id;
        this.spec = spec;
        this.key = key;
        this.definer = definer;
        this.links = links;
    }

    @Override
    public boolean test(@Nullable Object receiver) {
        return GatePassage.ofThisThread().opens(id, key, receiver, spec.atPointcut());
    }

    /** Returns the stand-in, for the gate to call. */
    @Override
    public Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        return GatePassage.ofThisThread().standInFor(linkedIn(caller));
    }

    LinkedGate linkedIn(MethodHandles.Lookup caller) {
        return links.of(this, caller);
    }

    @Override
    public LinkedGate link(MethodHandles.Lookup caller) {
        return new LinkedGate(id, spec, caller, definer);
    }
}
