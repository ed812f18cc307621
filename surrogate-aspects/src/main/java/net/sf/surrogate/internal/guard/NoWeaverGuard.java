package net.sf.surrogate.internal.guard;

import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;

/**
 * The guard of a JVM in which nothing is woven.
 *
 * @param failure why the weaver did not start, and the fix; null if no test declared anything for it
 */
public record NoWeaverGuard(@Nullable String failure) implements Guard {

    @Override
    public String obstacleTo(MockedMember member) {
        return failure == null ? LoadTimeGuard.notDerived(member) : failure;
    }

    @Override
    public String obstacleToSuppressing(Class<?> type) {
        return failure == null ? LoadTimeGuard.ANNOTATION_NOT_FOUND : failure;
    }

    @Override
    public boolean hasPointcut() {
        return false;
    }
}
