package net.sf.surrogate.internal.guard;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.StandIns;
import net.sf.surrogate.internal.weave.WeavingFailures;
import org.jspecify.annotations.Nullable;

/** Knows what is woven in this JVM. Each {@code require} method throws an {@link IllegalStateException} if it is not. */
public interface Guard {

    /** Gets several members ready at once, which is much quicker than one by one. */
    default void prepare(Collection<MockedMember> members) {}

    /** Why a mock of this member would not take effect, and the fix; null if it would. */
    @Nullable
    String obstacleTo(MockedMember member);

    /** Why this class's static initialiser cannot be skipped, and the fix; null if it can. */
    @Nullable
    String obstacleToSuppressing(Class<?> type);

    /** Has the gates put in. Returns why that cannot be done, and the fix; null if it is done. */
    default @Nullable String obstacleToGates(GateRequest request) {
        return Objects.requireNonNullElse(failure(), "no weaver is running. " + WeavingFailures.USE_AGENT);
    }

    /** For a call that passes no gate. Stand-ins need no agent. */
    default StandIns standIns() {
        return new StandIns(DiskCache.NONE);
    }

    /** For a copy of some of a class's code, which no transformer is shown: the copy with the gates that it needs. */
    default byte[] withGates(Class<?> original, byte[] copy) {
        return copy;
    }

    /** Whether a sub-aspect or {@code surrogate.pointcut} is in effect. */
    boolean hasPointcut();

    /** Why nothing at all is woven; null if something is, or nothing needed to be. */
    default @Nullable String failure() {
        return null;
    }

    default void requireWoven(MockedMember member) {
        String obstacle = obstacleTo(member);
        if (obstacle != null) {
            throw Failures.badState("A mock of " + member + " cannot take effect: " + obstacle);
        }
    }

    default void requireWoven(List<MockedMember> members) {
        if (members.size() > 1) {
            prepare(members);
        }
        for (MockedMember member : members) {
            requireWoven(member);
        }
    }

    default void requireSuppressible(Class<?> type) {
        String obstacle = obstacleToSuppressing(type);
        if (obstacle != null) {
            throw Failures.badState("The static initialiser of " + type.getName() + " cannot be skipped: " + obstacle);
        }
    }

    default void requirePointcut(Class<?> mockType) {
        if (!hasPointcut()) {
            throw Failures.badState("addMock(" + Values.nameOf(mockType) + ") cannot take effect: "
                    + Objects.requireNonNullElse(
                            failure(),
                            "mock objects that are added by hand apply only at a hand-written pointcut, and there is"
                                    + " none. Put the object in a @SurrogateMock field, or set " + Settings.POINTCUT
                                    + ", or weave an aspect that extends SurrogateCalls."));
        }
    }
}
