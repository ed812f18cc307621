package net.sf.surrogate.internal.weave.gates;

import java.util.List;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;

/**
 * A gate that a loaded class has.
 *
 * @param referenceType for a method reference, the interface that it implements
 */
public record InstalledGate(
        String methodName, boolean isCall, @Nullable String referenceType, List<PlannedMember> members) {}
