package net.sf.surrogate.internal.guard;

import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ConstantPool;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.weave.WeavingFailures;
import org.jspecify.annotations.Nullable;

/** The guard of a project that weaves its own sub-aspect at build time. */
public record BuildTimeGuard(PointcutCoverage coverage) implements Guard {
    /** Whether the class is a sub-aspect of {@code SurrogateCalls}, or holds its advice. */
    public static boolean isEvidence(ConstantPool pool, byte[] bytes) {
        return "net/sf/surrogate/core/SurrogateCalls".equals(pool.superName())
                || ClassFiles.contains(bytes, "ajc$around$net_sf_surrogate_core_SurrogateCalls");
    }

    @Override
    public @Nullable String obstacleTo(MockedMember member) {
        PlannedMember wanted = PlannedMember.of(member);
        if (coverage.covers(wanted)) {
            return null;
        }
        return "the project is woven at build time, and its pointcut does not pick that member out."
                + " Add this line to mockPointcut():\n  || " + PointcutLine.of(member, !coverage.declares(wanted));
    }

    @Override
    public String obstacleToSuppressing(Class<?> type) {
        return "no weaver is running. " + WeavingFailures.USE_AGENT;
    }

    @Override
    public boolean hasPointcut() {
        return true;
    }
}
