package net.sf.surrogate.internal.guard;

import net.sf.surrogate.internal.member.MockedMember;

/**
 * The guard of a JVM in which nothing can be woven.
 *
 * @param failure why the weaver did not start, and the fix
 */
public record NoWeaverGuard(String failure) implements Guard {
    @Override
    public String obstacleTo(MockedMember member) {
        return failure;
    }

    @Override
    public String obstacleToSuppressing(Class<?> type) {
        return failure;
    }

    @Override
    public boolean hasPointcut() {
        return false;
    }
}
