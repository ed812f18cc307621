package net.sf.surrogate.internal.weave;

import java.util.List;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;

/**
 * A gate that a loaded class has.
 *
 * @param identity equal for the same gate in another version of the class
 * @param referenceType for a method reference, the interface that it implements
 */
record GatedPlace(
        String identity,
        String methodName,
        boolean isCall,
        @Nullable String referenceType,
        GateSpec spec,
        List<PlannedMember> members) {}
