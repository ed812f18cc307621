package net.sf.surrogate.internal.jdk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.time.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** JDK 8, which has no modules, no stack walker and no nests. */
class Jdk8 extends Jdk {
    private static final ClassLoader EXTENSIONS = topLoader();

    Jdk8() {}

    private static ClassLoader topLoader() {
        ClassLoader loader = ClassLoader.getSystemClassLoader();
        while (loader.getParent() != null) {
            loader = loader.getParent();
        }
        return loader;
    }

    @Override
    public ClassLoader platformLoader() {
        return EXTENSIONS;
    }

    @Override
    public @Nullable Object moduleOf(Class<?> type) {
        return null;
    }

    @Override
    public @Nullable String moduleNameOf(Class<?> type) {
        return null;
    }

    @Override
    public boolean owns(@Nullable ClassLoader loader, @Nullable Object module) {
        return loader == null || loader == EXTENSIONS;
    }

    @Override
    public boolean ownsFileOf(String name, ClassLoader loader) {
        return EXTENSIONS.getResource(name + ".class") != null;
    }

    @Override
    public @Nullable InputStream fileOf(String name, ClassLoader loader) throws IOException {
        return loader.getResourceAsStream(name + ".class");
    }

    @Override
    public void letRead(Instrumentation instrumentation, @Nullable Object module, List<Class<?>> used) {}

    @Override
    public ClassFileTransformer transformerFor(ClassChanger changer) {
        return new ClassFileTransformer() {
            @Override
            public byte @Nullable [] transform(
                    @Nullable ClassLoader loader,
                    @Nullable String name,
                    @Nullable Class<?> redefined,
                    @Nullable ProtectionDomain domain,
                    byte[] bytes) {
                return changer.change(null, loader, name, redefined, domain, bytes);
            }
        };
    }

    @Override
    public <T extends @Nullable Object> T walk(Function<Iterator<StackFrame>, T> reader) {
        return reader.apply(TracedFrame.all(false).iterator());
    }

    @Override
    public <T extends @Nullable Object> T walkTop(Function<Iterator<StackFrame>, T> reader) {
        return reader.apply(TracedFrame.all(true).iterator());
    }

    @Override
    public <T extends @Nullable Object> T walkWithOldCode(Function<Iterator<StackFrame>, T> reader) {
        return reader.apply(TracedFrame.all(false).iterator());
    }

    @Override
    public int classVersion() {
        return Opcodes.V1_8;
    }

    @Override
    public MethodHandles.Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
        Constructor<MethodHandles.Lookup> maker = MethodHandles.Lookup.class.getDeclaredConstructor(Class.class);
        maker.setAccessible(true);
        return maker.newInstance(type);
    }

    @Override
    public Class<?> defineBeside(MethodHandles.Lookup host, byte[] bytes) throws ReflectiveOperationException {
        return (Class<?>) unsafely("defineAnonymousClass", host.lookupClass(), bytes, null);
    }

    /** Calls a method of {@code Unsafe}, which the compiler does not know. */
    private static Object unsafely(String name, @Nullable Object... arguments) throws ReflectiveOperationException {
        Class<?> unsafe = Class.forName("sun.misc.Unsafe");
        Field instance = unsafe.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        for (Method method : unsafe.getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                try {
                    return method.invoke(instance.get(null), arguments);
                } catch (InvocationTargetException failure) {
                    if (failure.getCause() instanceof LinkageError refused) {
                        throw refused;
                    }
                    throw failure;
                }
            }
        }
        throw new NoSuchMethodException(unsafe.getName() + "." + name);
    }

    @Override
    public boolean hasHiddenClasses() {
        return false;
    }

    @Override
    public <M extends AccessibleObject & Member> M open(Instrumentation instrumentation, M member)
            throws ReflectiveOperationException {
        member.setAccessible(true);
        return member;
    }

    @Override
    public Class<?> defineInJavaLang(Instrumentation instrumentation, byte[] bytes)
            throws ReflectiveOperationException {
        return (Class<?>) unsafely("defineClass", null, bytes, 0, bytes.length, null, null);
    }

    @Override
    public List<String> options(Instrumentation instrumentation) throws ReflectiveOperationException {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }

    @Override
    public boolean startAgent(Instrumentation instrumentation, File jar) throws ReflectiveOperationException {
        return false;
    }

    @Override
    public List<Thread> virtualThreads(Instrumentation instrumentation) throws ReflectiveOperationException {
        return Lists.of();
    }

    @Override
    public Class<?> instantSource() {
        return Clock.class;
    }

    @Override
    public boolean isSystemInstantSource(Object source) {
        return false;
    }

    @Override
    public Class<?> defineInPackageOf(Class<?> neighbour, byte[] bytes) throws ReflectiveOperationException {
        return (Class<?>) unsafely(
                "defineClass",
                null,
                bytes,
                0,
                bytes.length,
                neighbour.getClassLoader(),
                neighbour.getProtectionDomain());
    }

    @Override
    public boolean isExported(Class<?> type) {
        return true;
    }

    @Override
    public List<Class<?>> permittedSubclassesOf(Class<?> type) {
        return Lists.of();
    }
}
