package net.sf.surrogate.internal.member;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;

/** The members that {@code @MockAllOf} picks. */
public final class GroupMembers {
    private GroupMembers() {}

    public static List<MockedMember> of(Class<?> type, String name, boolean staticOnly, boolean inherited) {
        NamePattern pattern = new NamePattern(name);
        List<Executable> candidates = new ArrayList<>(Hierarchy.named(type, MockedMember.CONSTRUCTOR));
        Stream.of(type.getDeclaredMethods()).filter(GroupMembers::isEligible).forEach(candidates::add);
        if (inherited) {
            candidates.addAll(inheritedBy(type));
        }
        candidates.removeIf(Hierarchy::isInternalToJdk);
        if (staticOnly) {
            candidates.removeIf(member -> !Modifier.isStatic(member.getModifiers()));
        }
        List<MockedMember> members = candidates.stream()
                .filter(member -> pattern.matches(Hierarchy.nameOf(member)))
                .map(member -> MemberLookup.mockable(type, member))
                .sorted(Comparator.comparing(MockedMember::toString))
                .collect(Collectors.toList());
        if (members.isEmpty()) {
            String modifier = staticOnly ? "static " : "";
            throw Failures.badArgument(type.getName() + " declares no " + modifier
                    + "method that matches " + Values.describe(name) + "."
                    + Spelling.suggestion(
                            name, candidates.stream().map(Hierarchy::nameOf).collect(Collectors.toList()))
                    + adviceOnInherited(type, pattern, inherited));
        }
        return members;
    }

    /** Returns the methods that the type inherits and does not override, and that a group may hold. */
    public static List<Method> inheritedBy(Class<?> type) {
        List<Method> methods = Hierarchy.methods(type, method -> !Modifier.isPrivate(method.getModifiers()));
        methods.removeIf(method -> method.getDeclaringClass() == type
                || method.getDeclaringClass() == Enum.class
                || Hierarchy.isInternalToJdk(method)
                || !isEligible(method));
        return methods;
    }

    private static String adviceOnInherited(Class<?> type, NamePattern pattern, boolean inherited) {
        boolean wouldHelp =
                !inherited && inheritedBy(type).stream().anyMatch(method -> pattern.matches(method.getName()));
        return wouldHelp ? " For inherited methods, name the class that declares them, or write inherited = true." : "";
    }

    /** Tells whether a group may hold the method: not one of {@code Object}'s, nor one that a compiler added. AspectJ's
     * additions at build time are not all flagged as synthetic.
     */
    private static boolean isEligible(Method method) {
        String name = method.getName();
        List<Class<?>> parameters = Lists.of(method.getParameterTypes());
        boolean ofEnum = method.getDeclaringClass().isEnum()
                && ((name.equals("values") && parameters.isEmpty())
                        || (name.equals("valueOf") && parameters.equals(Lists.of(String.class))));
        boolean ofObject = Stream.of(Object.class.getDeclaredMethods())
                .anyMatch(inherited -> inherited.getName().equals(name)
                        && Lists.of(inherited.getParameterTypes()).equals(parameters));
        return !method.isSynthetic() && !ofEnum && !ofObject && !name.startsWith("ajc$");
    }
}
