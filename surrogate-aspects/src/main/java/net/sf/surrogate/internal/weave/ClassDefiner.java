package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Defines AspectJ's closures and Surrogate's companions in the loader of the class that they serve. */
final class ClassDefiner {
    private final Method defineClass;

    /** Opens {@code java.lang} to a module of its own, so that the user's code gains no access. */
    ClassDefiner(Instrumentation instrumentation) throws ReflectiveOperationException {
        Class<?> opener = new PrivateLoader().copyOf(Opener.class);
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of(),
                Map.of("java.lang", Set.of(opener.getModule())),
                Set.of(),
                Map.of());
        defineClass = ClassLoader.class.getDeclaredMethod(
                "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class);
        Access.open(opener.getDeclaredMethod("open", Method.class)).invoke(null, defineClass);
    }

    void define(ClassLoader loader, String name, byte[] bytes, @Nullable ProtectionDomain domain)
            throws ReflectiveOperationException {
        try {
            defineClass.invoke(loader, name, bytes, 0, bytes.length, domain);
        } catch (InvocationTargetException refused) {
            throw Failures.unwrapped(refused);
        }
    }

    static final class Opener {
        private Opener() {}

        static void open(Method method) {
            method.setAccessible(true);
        }
    }

    private static final class PrivateLoader extends ClassLoader {
        PrivateLoader() {
            super(ClassDefiner.class.getClassLoader());
        }

        Class<?> copyOf(Class<?> type) {
            byte[] bytes = Objects.requireNonNull(ClassFiles.read(getParent(), ClassFiles.nameOf(type)));
            return defineClass(type.getName(), bytes, 0, bytes.length);
        }
    }
}
