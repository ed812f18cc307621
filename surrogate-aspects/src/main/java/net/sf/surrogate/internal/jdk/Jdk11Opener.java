package net.sf.surrogate.internal.jdk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens packages of the JDK to a module of its own, so that the user's code gains no access. This class is compiled as
 * Java 11.
 */
final class Jdk11Opener {
    /** The copy of {@link Insider} that is alone in that module; null until it is needed. */
    private @Nullable Class<?> insider;

    void open(Instrumentation instrumentation, Member member) throws ReflectiveOperationException {
        within(member.getDeclaringClass(), instrumentation, "open", AccessibleObject.class)
                .invoke(null, member);
    }

    MethodHandles.Lookup lookupInJavaLang(Instrumentation instrumentation) throws ReflectiveOperationException {
        return (MethodHandles.Lookup)
                within(Object.class, instrumentation, "javaLang").invoke(null);
    }

    /** Opens a class's package to the insider, and returns one of the insider's methods. */
    private synchronized Method within(
            Class<?> type, Instrumentation instrumentation, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        if (insider == null) {
            insider = new PrivateLoader().copyOf(Insider.class);
        }
        Map<String, Set<Module>> opened = Map.of(type.getPackageName(), Set.of(insider.getModule()));
        instrumentation.redefineModule(type.getModule(), Set.of(), Map.of(), opened, Set.of(), Map.of());
        Method method = insider.getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }

    static final class Insider {
        private Insider() {}

        static void open(AccessibleObject member) {
            member.setAccessible(true);
        }

        static MethodHandles.Lookup javaLang() throws IllegalAccessException {
            return MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup());
        }
    }

    private static final class PrivateLoader extends ClassLoader {
        PrivateLoader() {
            super(Jdk11Opener.class.getClassLoader());
        }

        Class<?> copyOf(Class<?> type) throws ClassNotFoundException {
            try (InputStream file = Jdk.RUNNING.fileOf(type.getName().replace('.', '/'), type.getClassLoader())) {
                byte[] bytes = Objects.requireNonNull(file).readAllBytes();
                return defineClass(type.getName(), bytes, 0, bytes.length);
            } catch (IOException unreadable) {
                throw new ClassNotFoundException(type.getName(), unreadable);
            }
        }
    }
}
