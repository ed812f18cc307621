package net.sf.surrogate.internal.member;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Finds the one member that a user named, or says what to write instead. */
public final class MemberLookup {

    /** How the user names a member, so that a message can offer text to paste. */
    public enum Syntax {
        ANNOTATION,
        CONSTRUCTOR_CALL,
        MOCK_METHOD;

        String write(Class<?> type, Executable member) {
            String params = Hierarchy.writtenParameters(member).stream()
                    .map(MemberLookup::literal)
                    .collect(Collectors.joining(", "));
            String name = '"' + Hierarchy.nameOf(member) + '"';
            String comma = params.isEmpty() ? "" : ", ";
            return switch (this) {
                case ANNOTATION ->
                    "@MockMethodOf(type = " + literal(type) + ", name = " + name + ", params = {" + params + "})";
                case CONSTRUCTOR_CALL ->
                    "new MockMethod(" + literal(type) + ", " + name + ", new Class<?>[] {" + params + "})";
                case MOCK_METHOD -> "mockMethod(" + literal(type) + ", " + name + comma + params + ")";
            };
        }
    }

    private MemberLookup() {}

    /**
     * Finds the member that {@code mockMethod(..)} names. With no parameter types that is the only member of the name,
     * or else the overload without parameters.
     */
    public static MockedMember findForMockMethod(Class<?> type, String name, List<Class<?>> params) {
        try {
            boolean exact = !params.isEmpty();
            for (Executable member : Hierarchy.named(
                    Failures.required(type, "the class to mock"), Failures.required(name, "a method name"))) {
                exact |= Hierarchy.writtenParameters(member).isEmpty() && !Hierarchy.isInternalToJdk(member);
            }
            return find(type, name, exact ? params : null, Syntax.MOCK_METHOD);
        } catch (NoSuchMethodException missing) {
            throw Failures.badArgument(String.valueOf(missing.getMessage()));
        }
    }

    /** Finds the member with these parameter types, or the only member of the name if they are null. */
    public static MockedMember find(Class<?> type, String name, @Nullable List<Class<?>> params, Syntax syntax)
            throws NoSuchMethodException {
        List<Executable> named =
                Hierarchy.named(Failures.required(type, "the class to mock"), Failures.required(name, "a method name"));
        refuseKotlinCompanionMember(type, name, named);
        if (named.isEmpty()) {
            if (name.equals(MockedMember.CONSTRUCTOR)) {
                throw missing(type.getName() + " has no constructor. Name the class that the code instantiates.");
            }
            throw missing(
                    type.getName() + " has no method named " + Values.describe(name) + "." + suggestion(type, name));
        }
        if (params == null && named.size() > 1 && !named.stream().allMatch(Hierarchy::isInternalToJdk)) {
            named = named.stream()
                    .filter(member -> !Hierarchy.isInternalToJdk(member))
                    .collect(Collectors.toList());
        }
        if (params == null) {
            if (named.size() > 1) {
                throw Failures.badArgument(Values.nameOf(type) + "." + name + " is overloaded. Choose one:"
                        + choices(type, named, syntax));
            }
            return mockable(type, named.get(0));
        }
        for (Class<?> param : params) {
            Failures.required(param, "a parameter type");
        }
        for (Listing listing : Listing.values()) {
            for (Executable candidate : named) {
                if (listing.of(type, candidate).equals(params)) {
                    return mockable(type, candidate);
                }
            }
        }
        throw missing(Values.nameOf(type) + " has no " + name + Hierarchy.describe(params) + ". Choose one:"
                + choices(type, named, syntax));
    }

    /** The ways in which a user may list a member's parameter types, the likeliest first. */
    private enum Listing {
        AS_IN_THE_SOURCE,
        WITH_INHERITED_TYPE_ARGUMENTS,
        AS_REFLECTED;

        List<Class<?>> of(Class<?> type, Executable member) {
            if (this == AS_IN_THE_SOURCE) {
                return Hierarchy.writtenParameters(member);
            }
            if (this == AS_REFLECTED) {
                return Lists.of(member.getParameterTypes());
            }
            return new MockedMember(type, member).parameterTypes();
        }
    }

    /** Returns the member as one to mock, and refuses a constructor that no {@code new} can call. */
    public static MockedMember mockable(Class<?> type, Executable member) {
        if (member instanceof Constructor && !isInstantiable(type)) {
            String kind = type.isEnum() ? "an enum" : "abstract";
            throw Failures.badArgument(Values.nameOf(type) + " is " + kind
                    + ", so no code can write new " + Values.nameOf(type)
                    + "(..). Mock its methods, or the constructor of a concrete class.");
        }
        return new MockedMember(type, member);
    }

    public static boolean isInstantiable(Class<?> type) {
        return !type.isEnum() && !Modifier.isAbstract(type.getModifiers());
    }

    /**
     * Refuses a companion object's member that is named on the outer class. Kotlin code calls the companion object, and
     * never the static method that {@code @JvmStatic} adds.
     */
    private static void refuseKotlinCompanionMember(Class<?> type, String name, List<Executable> named) {
        boolean kotlin = false;
        for (Annotation annotation : type.getDeclaredAnnotations()) {
            kotlin |= annotation.annotationType().getName().equals("kotlin.Metadata");
        }
        if (!kotlin || !named.stream().allMatch(member -> Modifier.isStatic(member.getModifiers()))) {
            return;
        }
        for (Field field : type.getDeclaredFields()) {
            Class<?> companion = field.getType();
            if (companion.getName().equals(type.getName() + "$" + field.getName())
                    && !Hierarchy.named(companion, name).isEmpty()) {
                throw Failures.badArgument(name + " belongs to the companion object of " + Values.nameOf(type)
                        + ". Name " + Values.nameOf(type) + "." + field.getName() + "::class as the type.");
            }
        }
    }

    private static String suggestion(Class<?> type, String name) {
        if (Stream.of(type.getDeclaredFields())
                .anyMatch(field -> field.getName().equals(name))) {
            return " That is a field, which cannot be mocked. Set it with Whitebox.setInternalState(..).";
        }
        if (name.equals(type.getSimpleName()) || name.equals("new")) {
            return " A constructor is named \"<init>\".";
        }
        return Hierarchy.suggestMethod(type, name);
    }

    private static String choices(Class<?> type, List<Executable> members, Syntax syntax) {
        return members.stream()
                .map(member -> "\n  " + syntax.write(type, member))
                .sorted()
                .collect(Collectors.joining());
    }

    /** Returns the annotation that declares this member. */
    public static String annotationFor(MockedMember member) {
        return Syntax.ANNOTATION.write(member.type(), member.executable());
    }

    private static String literal(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        String qualifier = outer == null ? "" : Values.nameOf(outer) + ".";
        return qualifier + Values.nameOf(type) + ".class";
    }

    private static NoSuchMethodException missing(String message) {
        return Frames.cleaned(new NoSuchMethodException(message));
    }
}
