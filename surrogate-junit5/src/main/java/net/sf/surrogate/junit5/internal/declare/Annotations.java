package net.sf.surrogate.junit5.internal.declare;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.member.GroupMembers;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.project.TypeNames;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.time.TimeSetting;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.SurrogateMock;
import org.jspecify.annotations.Nullable;

/** Reads Surrogate's annotations, with no help from JUnit 5, which a JUnit 4 project lacks. */
final class Annotations {
    private static final Set<Class<?>> DECLARING =
            Sets.of(MockMethodOf.class, MockAllOf.class, SurrogateMock.class, MockTime.class, MockObject.class);

    private Annotations() {}

    /** Reads a field's declaration. Returns null for a field that is not Surrogate's. */
    static @Nullable Declaration on(Field field) {
        List<Annotation> ours = declaringAnnotationsOf(field);
        if (ours.isEmpty()) {
            return null;
        }
        Class<?> owner = field.getDeclaringClass();
        return read(ours, "field " + Values.nameOf(owner) + "." + field.getName(), field.getType(), owner, owner);
    }

    /** Reads a parameter's declaration. Returns null for a parameter that is not Surrogate's. */
    static @Nullable Declaration on(Parameter parameter) {
        List<Annotation> ours = declaringAnnotationsOf(parameter);
        if (ours.isEmpty()) {
            return null;
        }
        Executable method = parameter.getDeclaringExecutable();
        int index = Lists.of(method.getParameters()).indexOf(parameter);
        Class<?> owner = method.getDeclaringClass();
        String name = parameter.isNamePresent() ? parameter.getName() : String.valueOf(index + 1);
        String member = method instanceof Method ? "." + method.getName() : "'s constructor";
        String place = "parameter " + name + " of " + Values.nameOf(owner) + member;
        return read(ours, place, parameter.getType(), owner, method);
    }

    private static List<Annotation> declaringAnnotationsOf(AnnotatedElement element) {
        List<Annotation> ours = new ArrayList<>();
        for (Annotation annotation : element.getAnnotations()) {
            if (DECLARING.contains(annotation.annotationType())) {
                ours.add(annotation);
            }
        }
        return ours;
    }

    /**
     * Turns a variable's one annotation into its declaration. The level is the class of a field, or the method of a
     * parameter.
     */
    private static Declaration read(
            List<Annotation> ours, String place, Class<?> variableType, Class<?> owner, Object level) {
        boolean isMade = ours.size() == 2
                && ours.stream().allMatch(each -> each instanceof MockObject || each instanceof SurrogateMock);
        if (isMade) {
            ours.removeIf(MockObject.class::isInstance);
        } else if (ours.size() > 1) {
            throw Failures.badArgument(
                    "The " + place + ": It has " + ours.size() + " of Surrogate's annotations. Keep one.");
        }
        Annotation annotation = ours.get(0);
        String label = "@" + annotation.annotationType().getSimpleName() + " " + place;
        try {
            if (annotation instanceof MockMethodOf method) {
                requireType(variableType, MockMethod.class);
                return new Declaration.OfMember(
                        label, memberOf(method, typeOf(method.type(), method.typeName(), owner)));
            }
            if (annotation instanceof MockAllOf group) {
                requireType(variableType, MockGroup.class);
                Class<?> type = typeOf(group.type(), group.typeName(), owner);
                return new Declaration.OfGroup(
                        label, type, GroupMembers.of(type, group.name(), group.staticOnly(), group.inherited()));
            }
            if (annotation instanceof MockTime time) {
                requireType(variableType, MockClock.class);
                return new Declaration.OfTime(
                        new TimeSetting(label, level, time.value(), time.zone(), time.skipSleeps(), time.runTimers()));
            }
            if (variableType == MockMethod.class
                    || variableType == MockGroup.class
                    || variableType == MockClock.class) {
                throw Failures.badArgument("Its type is " + variableType.getSimpleName()
                        + ", which is no mock object. Use " + annotationFor(variableType) + ".");
            }
            if (annotation instanceof SurrogateMock object) {
                return new Declaration.OfObject(
                        label,
                        Lists.of(object.value()),
                        ReplacedMembers.of(object, variableType, owner),
                        isMade ? mockObjectAt(place, variableType) : null);
            }
            return mockObjectAt(place, variableType);
        } catch (RuntimeException | LinkageError failure) {
            throw labelled(label, failure);
        }
    }

    private static Declaration.OfMockObject mockObjectAt(String place, Class<?> type) {
        String refusal = ObjectType.refusalOf(type);
        if (refusal != null) {
            throw Failures.badArgument(refusal);
        }
        return new Declaration.OfMockObject(place, type);
    }

    private static Class<?> typeOf(Class<?> type, String typeName, Class<?> owner) {
        if ((type == void.class) == typeName.isEmpty()) {
            String given = typeName.isEmpty() ? "neither type nor" : "both type and";
            throw Failures.badArgument("It has " + given + " typeName. Give one.");
        }
        return typeName.isEmpty() ? type : TypeNames.load(typeName, owner.getClassLoader());
    }

    private static MockedMember memberOf(MockMethodOf annotation, Class<?> type) {
        List<Class<?>> params = Lists.of(annotation.params());
        List<Class<?>> given = params.equals(Lists.of(void.class)) ? null : params;
        try {
            return MemberLookup.find(type, annotation.name(), given, MemberLookup.Syntax.ANNOTATION);
        } catch (NoSuchMethodException missing) {
            throw Failures.badArgument(String.valueOf(missing.getMessage()));
        }
    }

    private static void requireType(Class<?> variableType, Class<?> wanted) {
        if (variableType != wanted) {
            throw Failures.badArgument("Its type is " + Values.nameOf(variableType) + ". Declare it as "
                    + wanted.getSimpleName() + ", or use " + annotationFor(variableType) + ".");
        }
    }

    private static String annotationFor(Class<?> variableType) {
        if (variableType == MockMethod.class) {
            return "@MockMethodOf";
        }
        if (variableType == MockClock.class) {
            return "@MockTime";
        }
        return variableType == MockGroup.class ? "@MockAllOf" : "@SurrogateMock for a mock object";
    }

    /** Puts the label in front of the message of any misuse, and throws any other failure as it is. */
    static RuntimeException labelled(String label, Throwable failure) {
        if (failure instanceof IllegalArgumentException) {
            return Failures.badArgument(label + ": " + failure.getMessage());
        }
        if (failure instanceof IllegalStateException) {
            return Failures.badState(label + ": " + failure.getMessage(), failure.getCause());
        }
        if (failure instanceof TypeNotPresentException || failure instanceof LinkageError) {
            return Failures.badState(
                    label + ": a class that it needs cannot be loaded (" + failure + "). Put it on the class path.",
                    failure);
        }
        return Failures.undeclared(failure);
    }

    /**
     * Finds the annotations of a kind on a method, or on a class and its supertypes from the nearest. Those that the
     * user's own annotations carry count too.
     */
    static <A extends Annotation> List<A> allOn(AnnotatedElement element, Class<A> kind) {

        List<A> found = new ArrayList<>();
        Set<Class<?>> seen = new HashSet<>();
        if (element instanceof Class<?> type) {
            for (Class<?> owner : Hierarchy.of(type)) {
                if (!Hierarchy.isJdk(owner)) {
                    collect(owner, kind, seen, found);
                }
            }
        } else {
            collect(element, kind, seen, found);
        }
        return found;
    }

    private static <A extends Annotation> void collect(
            AnnotatedElement element, Class<A> kind, Set<Class<?>> seen, List<A> found) {
        A direct = element.getDeclaredAnnotation(kind);
        if (direct != null) {
            found.add(direct);
        }
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            Class<?> type = annotation.annotationType();
            if (!Hierarchy.isJdk(type) && !type.getName().startsWith("org.junit.") && seen.add(type)) {
                collect(type, kind, seen, found);
            }
        }
    }

    /** Returns the classes that an annotation gives as literals and by name. */
    static List<Class<?>> classesOf(Class<?>[] literals, String[] names, Class<?> testClass) {
        List<Class<?>> types = new ArrayList<>(Lists.of(literals));
        for (String name : names) {
            types.add(TypeNames.load(name, testClass.getClassLoader()));
        }
        return types;
    }
}
