package net.sf.surrogate.junit5.internal.declare;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.junit5.SurrogateMock;

/** The constructors and factory methods that a {@code @SurrogateMock} object replaces. */
final class ReplacedMembers {
    private ReplacedMembers() {}

    static List<MockedMember> of(SurrogateMock annotation, Class<?> fieldType, Class<?> testClass) {
        List<Class<?>> factories = Lists.of(annotation.returnedBy());
        boolean explicit = annotation.value().length > 0;
        List<Class<?>> types = explicit ? Lists.of(annotation.value()) : defaultTypes(fieldType, testClass);
        Set<MockedMember> members = new LinkedHashSet<>();
        for (Class<?> type : types) {
            refuseEverydayType(type);
            List<MockedMember> replaced = membersFor(type, factories);
            if (type.isEnum() && replaced.size() == 1 && replaced.get(0).name().equals("valueOf")) {
                throw Failures.badArgument(
                        Values.nameOf(type) + " is an enum, whose constants nothing can replace. Mock"
                                + " its methods with @MockAllOf, or name the class that hands the constant out in returnedBy.");
            }
            if (explicit && replaced.isEmpty() && !Guard.hasPointcut()) {
                throw nothingToReplace(Lists.of(type));
            }
            members.addAll(replaced);
        }
        for (Class<?> factory : factories) {
            if (types.stream().allMatch(type -> returning(factory, type).isEmpty())) {
                throw Failures.badArgument(Values.nameOf(factory) + " has no method that is declared to return "
                        + names(types) + ". Take it out of returnedBy, or mock its method with @MockMethodOf.");
            }
        }
        if (members.isEmpty() && !Guard.hasPointcut()) {
            throw nothingToReplace(types);
        }
        return Lists.copyOf(members);
    }

    private static List<Class<?>> defaultTypes(Class<?> fieldType, Class<?> testClass) {
        List<Class<?>> parents = new ArrayList<>(Lists.of(fieldType.getInterfaces()));
        Class<?> superclass = fieldType.getSuperclass();
        if (superclass != null
                && superclass != Object.class
                && superclass != Enum.class
                && !Backports.isRecord(fieldType)) {
            parents.add(0, superclass);
        }
        if (!parents.isEmpty() && !fieldType.isInterface() && isTestCode(fieldType, testClass)) {
            return parents;
        }
        return Lists.of(fieldType);
    }

    /**
     * Tells whether the type is test code. Build-time weaving puts copies of the main classes beside the tests; the
     * originals give them away.
     */
    private static boolean isTestCode(Class<?> type, Class<?> testClass) {
        Root root = Root.of(type.getProtectionDomain());
        ClassLoader loader = type.getClassLoader();
        if (root == null || loader == null) {
            return false;
        }
        boolean testRoot = root.equals(Root.of(testClass.getProtectionDomain())) || root.isTestCode();
        try {
            List<URL> files = Collections.list(loader.getResources(ClassFiles.nameOf(type) + ".class"));
            return testRoot && files.stream().map(URL::toString).distinct().count() <= 1;
        } catch (IOException unreadable) {
            return testRoot;
        }
    }

    private static void refuseEverydayType(Class<?> type) {
        if (type == Object.class
                || type == String.class
                || Assignment.unboxed(type).isPrimitive()) {
            throw Failures.badArgument("One object cannot stand in for every " + Values.nameOf(type)
                    + ". Name a more specific type, or mock the one method with @MockMethodOf.");
        }
    }

    private static List<MockedMember> membersFor(Class<?> type, List<Class<?>> factories) {
        List<MockedMember> members = new ArrayList<>();
        if (MemberLookup.isInstantiable(type)) {
            Hierarchy.named(type, MockedMember.CONSTRUCTOR)
                    .forEach(constructor -> members.add(new MockedMember(type, constructor)));
        }
        returning(type, type).stream()
                .filter(member -> !member.hasReceiver() && member.type() == type)
                .forEach(members::add);
        factories.forEach(factory -> members.addAll(returning(factory, type)));
        return members;
    }

    private static List<MockedMember> returning(Class<?> owner, Class<?> type) {
        return Hierarchy.methods(owner, method -> method.getReturnType() == type).stream()
                .map(method -> new MockedMember(owner, method))
                .collect(Collectors.toList());
    }

    private static IllegalArgumentException nothingToReplace(List<Class<?>> types) {
        return Failures.badArgument("There is nothing to replace: " + names(types)
                + " has no constructor to call and no static method that returns it. Name the class that the code"
                + " instantiates, as in @SurrogateMock(Impl.class), or its factory, as in returnedBy = Factory.class.");
    }

    private static String names(List<Class<?>> types) {
        return types.stream().map(Values::nameOf).collect(Collectors.joining(" or "));
    }
}
