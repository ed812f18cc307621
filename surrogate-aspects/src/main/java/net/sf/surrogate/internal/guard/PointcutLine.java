package net.sf.surrogate.internal.guard;

import java.lang.reflect.Executable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.PlannedMember;

/** Writes the AspectJ pointcut that picks out one member, for a user to paste. */
final class PointcutLine {
    private PointcutLine() {}

    /** Returns the member's pointcut. It picks calls where the body cannot be woven, or is said to be out of reach. */
    static String of(MockedMember member, boolean bodyOutOfReach) {
        Executable executable = member.executable();
        String parameters = Stream.of(executable.getParameterTypes())
                .map(PointcutLine::name)
                .collect(Collectors.joining(", "));
        if (executable.isVarArgs()) {
            parameters = parameters.substring(0, parameters.length() - "[]".length()) + "...";
        }
        String owner = name(executable.getDeclaringClass());
        String kind = bodyOutOfReach || PlannedMember.of(member).isGatedAtCalls() ? "call" : "execution";
        String head = member.isConstructor() ? owner + ".new" : "* " + owner + "." + member.name();
        return kind + "(" + head + "(" + parameters + "))";
    }

    private static String name(Class<?> type) {
        return Backports.orElse(type.getCanonicalName(), type.getName());
    }
}
