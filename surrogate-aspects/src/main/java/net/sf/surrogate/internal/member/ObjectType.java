package net.sf.surrogate.internal.member;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** The class of which a mock object is an instance, apart from a generated subclass, and the methods that are mocked on it. */
public final class ObjectType {
    private static final List<Method> OF_OBJECT = Stream.of(Object.class.getMethods())
            .filter(method -> !Modifier.isFinal(method.getModifiers()))
            .collect(Collectors.toList());

    private final Class<?> base;
    private final boolean extensible;
    private final List<Method> methods;
    private final Map<String, List<Method>> byName = new HashMap<>();
    private final Map<Method, MockedMember> members = new ConcurrentHashMap<>();

    private ObjectType(Class<?> base) {
        this.base = base;
        extensible = isExtensible(base);
        methods = Hierarchy.methods(base, ObjectType::isVisibleToCallers);
        for (Method method : OF_OBJECT) {
            if (methods.stream().noneMatch(own -> haveOneSignature(own, method))) {
                methods.add(method);
            }
        }
        for (Method method : methods) {
            byName.computeIfAbsent(method.getName(), name -> new ArrayList<>(1)).add(method);
        }
    }

    /** Finds the type for mock objects of a class or an interface. Refuses one that can have none. */
    public static ObjectType of(Class<?> type) {
        String refusal = refusalOf(type);
        if (refusal != null) {
            throw Failures.badArgument(refusal);
        }
        return new ObjectType(Objects.requireNonNull(baseFor(type)));
    }

    /** Returns why the type can have no mock object, with the fix; null if it can have one. */
    public static @Nullable String refusalOf(Class<?> type) {
        String start = "There can be no mock object of " + Values.nameOf(type) + ", because ";
        if (type == String.class
                || type == Class.class
                || type.isArray()
                || Assignment.unboxed(type).isPrimitive()) {
            return start + "the JVM itself relies on such values. Use a real one.";
        }
        if (Enum.class.isAssignableFrom(type)) {
            return start + "an enum has only its constants. Use one of them, and mock its methods with @MockAllOf.";
        }
        if (Backports.isHidden(type)) {
            return start + "it is a hidden class, such as a lambda's. Name its interface.";
        }
        if (baseFor(type) == null) {
            return start + "no class that can be made may extend it. Use a real object.";
        }
        return null;
    }

    /** Returns the type itself, or one that a sealed type permits. One that can be extended goes first. */
    private static @Nullable Class<?> baseFor(Class<?> type) {
        Class<?> found = null;
        for (Class<?> permitted : Jdk.RUNNING.permittedSubclassesOf(type)) {
            Class<?> base = refusalOf(permitted) == null ? baseFor(permitted) : null;
            if (base != null && (found == null || (isExtensible(base) && !isExtensible(found)))) {
                found = base;
            }
        }
        return found == null && (isExtensible(type) || MemberLookup.isInstantiable(type)) ? type : found;
    }

    private static boolean isExtensible(Class<?> type) {
        boolean isReachable = !Hierarchy.isJdk(type)
                || ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        && Jdk.RUNNING.isExported(type));
        return isReachable
                && !Modifier.isFinal(type.getModifiers())
                && Jdk.RUNNING.permittedSubclassesOf(type).isEmpty();
    }

    private static boolean isVisibleToCallers(Method method) {
        return (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
                && method.getDeclaringClass() != Object.class
                && !Hierarchy.isInternalToJdk(method)
                && !method.getName().startsWith("ajc$");
    }

    /** Tells whether the method is {@code equals}, {@code hashCode} or {@code toString}. */
    public static boolean isOfEveryObject(Executable method) {
        for (Method inherited : OF_OBJECT) {
            if (haveOneSignature(method, inherited)) {
                return true;
            }
        }
        return false;
    }

    private static boolean haveOneSignature(Executable one, Executable other) {
        return one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
    }

    public Class<?> base() {
        return base;
    }

    /** Tells whether its objects are instances of a generated subclass. */
    public boolean hasSubclass() {
        return extensible;
    }

    /** Returns the methods that a caller can see, without those that another overrides. */
    public List<Method> methods() {
        return methods;
    }

    public List<Method> named(String name) {
        return byName.getOrDefault(name, Lists.of());
    }

    public MockedMember memberOf(Method method) {
        MockedMember member = members.get(method);
        return member != null ? member : members.computeIfAbsent(method, key -> new MockedMember(base, method));
    }

    /** Tells whether the generated subclass overrides the method. */
    public boolean overrides(Method method) {
        Class<?> declarer = method.getDeclaringClass();
        boolean isInherited = (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || (declarer.getClassLoader() == base.getClassLoader()
                        && Backports.packageOf(declarer).equals(Backports.packageOf(base)));
        return extensible && isInherited && !Modifier.isFinal(method.getModifiers());
    }

    /** Returns the members that only gates can reach. {@code Object}'s own equality is by identity already. */
    public List<MockedMember> gated() {
        return methods.stream()
                .filter(method -> !overrides(method))
                .filter(method -> method.getDeclaringClass() != Object.class
                        || method.getName().equals("toString"))
                .map(this::memberOf)
                .collect(Collectors.toList());
    }
}
