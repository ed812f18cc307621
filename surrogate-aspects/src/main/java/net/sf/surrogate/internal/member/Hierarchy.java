package net.sf.surrogate.internal.member;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Spelling;
import net.sf.surrogate.internal.report.Values;

/** The members that a type has by declaration or inheritance, as its source shows them. */
public final class Hierarchy {
    private Hierarchy() {}

    /**
     * Returns the type, its superclasses from the nearest up, and then its interfaces, each before those that it
     * extends.
     */
    public static Set<Class<?>> of(Class<?> type) {
        Set<Class<?>> types = new LinkedHashSet<>();
        for (Class<?> next = type; next != null; next = next.getSuperclass()) {
            types.add(next);
        }
        for (Class<?> next : Lists.copyOf(types)) {
            addInterfaces(next, types);
        }
        return types;
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> types) {
        for (Class<?> parent : type.getInterfaces()) {
            types.remove(parent);
            types.add(parent);
            addInterfaces(parent, types);
        }
    }

    /** Returns the wanted methods, private and inherited ones too, but no bridge, synthetic or overridden one. */
    public static List<Method> methods(Class<?> type, Predicate<Method> wanted) {
        List<Method> found = new ArrayList<>();
        for (Class<?> owner : of(type)) {
            boolean inheritsStatics = owner == type || !owner.isInterface();
            for (Method method : owner.getDeclaredMethods()) {
                if (wanted.test(method)
                        && !method.isSynthetic()
                        && (inheritsStatics || !Modifier.isStatic(method.getModifiers()))
                        && !isHidden(method, found, type)) {
                    found.add(method);
                }
            }
        }
        return found;
    }

    private static boolean isHidden(Method method, List<Method> nearer, Class<?> type) {
        for (Method other : nearer) {
            if (other.getDeclaringClass() != method.getDeclaringClass()
                    && other.getName().equals(method.getName())
                    && Generics.haveSameParameters(other, method, type)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the constructors for {@code "<init>"}, and else the methods of that name. */
    public static List<Executable> named(Class<?> type, String name) {
        if (name.equals(MockedMember.CONSTRUCTOR)) {
            return Stream.<Executable>of(type.getDeclaredConstructors())
                    .filter(constructor -> !constructor.isSynthetic())
                    .collect(Collectors.toList());
        }
        return Lists.copyOf(methods(type, method -> method.getName().equals(name)));
    }

    /** Returns a sentence that suggests the nearest method name. */
    public static String suggestMethod(Class<?> type, String typed) {
        return Spelling.suggestion(
                typed, methods(type, any -> true).stream().map(Method::getName).collect(Collectors.toList()));
    }

    public static String nameOf(Executable executable) {
        return executable instanceof Constructor ? MockedMember.CONSTRUCTOR : executable.getName();
    }

    /** Returns the parameters without those that the compiler adds to the constructor of an inner or local class. */
    public static List<Class<?>> writtenParameters(Executable executable) {
        List<Class<?>> all = Lists.of(executable.getParameterTypes());
        int first = hiddenParameters(executable);
        return all.subList(first, Math.max(first, all.size() - capturedVariables(executable)));
    }

    /** Counts the parameters that the compiler puts first: one for an outer instance, or none. */
    static int hiddenParameters(Executable executable) {
        Class<?> owner = executable.getDeclaringClass();
        if (!(executable instanceof Constructor) || Modifier.isStatic(owner.getModifiers())) {
            return 0;
        }
        if (!owner.isLocalClass()) {
            return owner.isMemberClass() ? 1 : 0;
        }
        Method around = owner.getEnclosingMethod();
        boolean takesOuter = (around == null || !Modifier.isStatic(around.getModifiers()))
                && executable.getParameterCount() > 0
                && executable.getParameterTypes()[0] == owner.getEnclosingClass();
        return takesOuter ? 1 : 0;
    }

    /** Counts the parameters that the compiler puts last: the variables that a local class captures. */
    private static int capturedVariables(Executable executable) {
        if (executable instanceof Constructor<?> constructor
                && constructor.getDeclaringClass().isLocalClass()) {
            return LocalConstructors.capturedBy(constructor, hiddenParameters(constructor));
        }
        return 0;
    }

    /**
     * Tells whether it is a member of the JDK that no other code can call, so that a mock of it would never be reached.
     */
    public static boolean isInternalToJdk(Executable member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0
                && isJdk(member.getDeclaringClass());
    }

    /** Describes parameter types, as in "(String, int)". */
    public static String describe(List<Class<?>> parameterTypes) {
        return parameterTypes.stream().map(Values::nameOf).collect(Collectors.joining(", ", "(", ")"));
    }

    public static boolean isJdk(Class<?> type) {
        return Jdk.RUNNING.owns(type.getClassLoader(), Jdk.RUNNING.moduleOf(type));
    }
}
