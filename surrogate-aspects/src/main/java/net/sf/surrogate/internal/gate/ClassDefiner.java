package net.sf.surrogate.internal.gate;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Defines classes in other loaders than Surrogate's. */
public final class ClassDefiner {
    private final Instrumentation instrumentation;
    private final Method defineClass;

    public ClassDefiner(Instrumentation instrumentation) throws ReflectiveOperationException {
        this.instrumentation = instrumentation;
        defineClass = open(ClassLoader.class.getDeclaredMethod(
                "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class));
    }

    /** Makes a member accessible, whatever its module opens, and returns it. */
    public <M extends AccessibleObject & Member> M open(M member) throws ReflectiveOperationException {
        return Jdk.RUNNING.open(instrumentation, member);
    }

    public Class<?> define(ClassLoader loader, String name, byte[] bytes, @Nullable ProtectionDomain domain) {
        try {
            return (Class<?>) defineClass.invoke(loader, name, bytes, 0, bytes.length, domain);
        } catch (ReflectiveOperationException refused) {
            throw Failures.unwrapped(refused);
        }
    }

    /**
     * Defines a copy of the class in {@code java.lang}. It adds a number to the name, since a JVM may hold several
     * copies of Surrogate.
     */
    Class<?> copyIntoJavaLang(Class<?> original, String name) throws ReflectiveOperationException {
        byte[] file = Objects.requireNonNull(ClassFiles.read(original.getClassLoader(), ClassFiles.nameOf(original)));
        String text = new String(file, StandardCharsets.ISO_8859_1);
        for (int number = 1; ; number++) {
            String numbered = name + number;
            String renamed = text.replace(asConstant(ClassFiles.nameOf(original)), asConstant(numbered));
            try {
                return Jdk.RUNNING.defineInJavaLang(instrumentation, renamed.getBytes(StandardCharsets.ISO_8859_1));
            } catch (LinkageError refused) {
                if (!isDefined(numbered)) {
                    throw refused;
                }
            }
        }
    }

    private static boolean isDefined(String name) {
        try {
            Class.forName(name.replace('/', '.'), false, null);
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Returns a short name as a class file holds it: once, after its length. */
    private static String asConstant(String name) {
        return "\0" + (char) name.length() + name;
    }
}
