package net.sf.surrogate.internal.call;

import java.lang.invoke.MethodHandle;
import net.sf.surrogate.internal.site.Site;

/** The member that a stand-in stands for. */
public interface GatedMember {
    /** The value of {@link #bodyGate} for a call whose real code does not start at the same gate. */
    int NO_GATE = 0;

    Site site();

    /** Returns the real member, in the form that {@link StandIn#spread} gives. */
    MethodHandle real() throws ReflectiveOperationException;

    /** Returns the id of the gate that the real code meets again, at the top of its body. */
    int bodyGate();
}
