package net.sf.surrogate.internal.written;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that instructions name. A test class has a method for each lambda, so each class is indexed once.
 */
final class CalledMembers {
    private static final ClassValue<CalledMembers> OF_CLASS = new ClassValue<>() {
        @Override
        protected CalledMembers computeValue(Class<?> type) {
            return new CalledMembers(type);
        }
    };

    private final Class<?> type;

    private volatile @Nullable Map<String, List<Executable>> methods;

    private CalledMembers(Class<?> type) {
        this.type = type;
    }

    /** Finds a member as the JVM would, except that a member of the source goes before a bridge to it. */
    static Executable resolve(Class<?> owner, String name, String descriptor) {
        String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
        Executable found = owner.isArray() ? null : OF_CLASS.get(owner).declared(name, parameters);
        if (!owner.isArray() && !name.equals(MockedMember.CONSTRUCTOR) && (found == null || isBridge(found))) {
            Set<Class<?>> types = Hierarchy.of(owner);
            types.add(Object.class);
            for (Class<?> type : types) {
                Executable inherited = OF_CLASS.get(type).declared(name, parameters);
                if (inherited != null && !isBridge(inherited)) {
                    return inherited;
                }
                if (found == null) {
                    found = inherited;
                }
            }
        }
        if (found == null) {
            throw cannotBeMocked(Values.nameOf(owner) + "." + name);
        }
        return found;
    }

    /** Loads a class by its internal name, as code of another class would, and does not initialise it. */
    static Class<?> load(String name, Class<?> from) {
        try {
            return Class.forName(name.replace('/', '.'), false, from.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw cannotBeMocked(name);
        }
    }

    private static IllegalArgumentException cannotBeMocked(String what) {
        return Failures.badArgument("The lambda ends in a call that cannot be mocked (" + what
                + "). Mock the method of yours that makes it.");
    }

    private @Nullable Executable declared(String name, String parameters) {
        Executable bridge = null;
        List<Executable> candidates;
        if (name.equals(MockedMember.CONSTRUCTOR)) {
            candidates = Lists.of(type.getDeclaredConstructors());
        } else {
            candidates = methods().getOrDefault(name, Lists.of());
        }
        for (Executable candidate : candidates) {
            if (CallInstruction.descriptorOf(candidate).startsWith(parameters)) {
                if (!isBridge(candidate)) {
                    return candidate;
                }
                if (bridge == null) {
                    bridge = candidate;
                }
            }
        }
        return bridge;
    }

    private Map<String, List<Executable>> methods() {
        Map<String, List<Executable>> byName = methods;
        if (byName == null) {
            byName = new HashMap<>();
            for (Method method : type.getDeclaredMethods()) {
                byName.computeIfAbsent(method.getName(), name -> new ArrayList<>(1))
                        .add(method);
            }
            methods = byName;
        }
        return byName;
    }

    private static boolean isBridge(Executable member) {
        return member.isSynthetic() && member instanceof Method method && method.isBridge();
    }
}
