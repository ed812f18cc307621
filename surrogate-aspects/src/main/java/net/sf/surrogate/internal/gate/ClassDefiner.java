package net.sf.surrogate.internal.gate;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Defines classes in other loaders than Surrogate's. */
public final class ClassDefiner {
    private final Instrumentation instrumentation;
    private final Method opener;
    private final Method defineClass;

    /** Opens the JDK to a module of its own, so that the user's code gains no access. */
    public ClassDefiner(Instrumentation instrumentation) throws ReflectiveOperationException {
        Class<?> copy = new PrivateLoader().copyOf(Opener.class);
        this.instrumentation = instrumentation;
        opener = Access.open(copy.getDeclaredMethod("open", Method.class));
        defineClass = open(ClassLoader.class.getDeclaredMethod(
                "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class));
    }

    /** Makes a method of the JDK accessible, and returns it. */
    public Method open(Method method) throws ReflectiveOperationException {
        Map<String, Set<Module>> opened = Map.of(
                method.getDeclaringClass().getPackageName(),
                Set.of(opener.getDeclaringClass().getModule()));
        instrumentation.redefineModule(
                method.getDeclaringClass().getModule(), Set.of(), Map.of(), opened, Set.of(), Map.of());
        opener.invoke(null, method);
        return method;
    }

    public void define(ClassLoader loader, String name, byte[] bytes, @Nullable ProtectionDomain domain) {
        try {
            defineClass.invoke(loader, name, bytes, 0, bytes.length, domain);
        } catch (ReflectiveOperationException refused) {
            throw Failures.unwrapped(refused);
        }
    }

    /**
     * Defines a copy of the class in {@code java.lang}. It adds a number to the name, since a JVM may hold several
     * copies of Surrogate.
     */
    Class<?> copyIntoJavaLang(Class<?> original, String name) throws ReflectiveOperationException {
        MethodHandles.Lookup javaLang =
                (MethodHandles.Lookup) Access.open(opener.getDeclaringClass().getDeclaredMethod("javaLang"))
                        .invoke(null);
        String text = new String(bytesOf(original), StandardCharsets.ISO_8859_1);
        for (int number = 1; ; number++) {
            String numbered = name + number;
            String renamed = text.replace(asConstant(ClassFiles.nameOf(original)), asConstant(numbered));
            try {
                return javaLang.defineClass(renamed.getBytes(StandardCharsets.ISO_8859_1));
            } catch (LinkageError refused) {
                if (Class.forName(Object.class.getModule(), numbered.replace('/', '.')) == null) {
                    throw refused;
                }
            }
        }
    }

    /** Returns a short name as a class file holds it: once, after its length. */
    private static String asConstant(String name) {
        return "\0" + (char) name.length() + name;
    }

    private static byte[] bytesOf(Class<?> own) {
        return Objects.requireNonNull(ClassFiles.read(own.getClassLoader(), ClassFiles.nameOf(own)));
    }

    static final class Opener {
        private Opener() {}

        static void open(Method method) {
            method.setAccessible(true);
        }

        static MethodHandles.Lookup javaLang() throws IllegalAccessException {
            return MethodHandles.privateLookupIn(Object.class, MethodHandles.lookup());
        }
    }

    private static final class PrivateLoader extends ClassLoader {
        PrivateLoader() {
            super(ClassDefiner.class.getClassLoader());
        }

        Class<?> copyOf(Class<?> type) {
            byte[] bytes = bytesOf(type);
            return defineClass(type.getName(), bytes, 0, bytes.length);
        }
    }
}
