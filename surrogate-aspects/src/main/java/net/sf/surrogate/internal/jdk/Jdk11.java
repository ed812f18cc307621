package net.sf.surrogate.internal.jdk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URL;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** JDK 11, which has modules and nests, and no hidden classes yet. This class is compiled as Java 11. */
class Jdk11 extends Jdk8 {
    /** A depth that is enough for Surrogate's frames and the user's first two. The JVM then fetches them in one go. */
    private static final int USUAL_DEPTH = 12;

    private static final StackWalker ALL = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final StackWalker TOP =
            StackWalker.getInstance(Set.of(StackWalker.Option.SHOW_REFLECT_FRAMES), USUAL_DEPTH);

    private final Jdk11Opener opener = new Jdk11Opener();

    /** The packages of the JDK's modules and of those on the module path, in the JVM's form. */
    private static final class ModulePackages {
        static final Set<String> NAMES = new HashSet<>();

        static {
            for (Module module : ModuleLayer.boot().modules()) {
                for (String name : module.getPackages()) {
                    NAMES.add(name.replace('.', '/'));
                }
            }
        }
    }

    Jdk11() {}

    @Override
    public ClassLoader platformLoader() {
        return ClassLoader.getPlatformClassLoader();
    }

    @Override
    public Object moduleOf(Class<?> type) {
        return type.getModule();
    }

    @Override
    public @Nullable String moduleNameOf(Class<?> type) {
        return type.getModule().getName();
    }

    /** Tells the JDK's tools too, such as its compiler, which are in the application's loader. */
    @Override
    public boolean owns(@Nullable ClassLoader loader, @Nullable Object module) {
        String name = module == null ? null : ((Module) module).getName();
        return loader == null || (name != null && name.startsWith("jdk.")) || loader == platformLoader();
    }

    @Override
    public boolean ownsFileOf(String name, ClassLoader loader) {
        URL file = isOnlyOnClassPath(name, loader) ? null : loader.getResource(name + ".class");
        return file != null && file.getProtocol().equals("jrt");
    }

    @Override
    public @Nullable InputStream fileOf(String name, ClassLoader loader) throws IOException {
        if (isOnlyOnClassPath(name, loader)) {
            return loader.getUnnamedModule().getResourceAsStream(name + ".class");
        }
        return super.fileOf(name, loader);
    }

    /**
     * Tells whether the loader could find the class only on the JVM's class path. Asked for a file, it would search every
     * module of the JDK first, which takes longer than reading the file.
     */
    private static boolean isOnlyOnClassPath(String name, ClassLoader loader) {
        return loader == ClassLoader.getSystemClassLoader()
                && loader.getClass().getClassLoader() == null
                && !ModulePackages.NAMES.contains(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
    }

    @Override
    public void letRead(Instrumentation instrumentation, @Nullable Object module, List<Class<?>> used) {
        if (module != null && ((Module) module).isNamed()) {
            Set<Module> read = used.stream().map(Class::getModule).collect(Collectors.toSet());
            instrumentation.redefineModule((Module) module, read, Map.of(), Map.of(), Set.of(), Map.of());
        }
    }

    @Override
    public ClassFileTransformer transformerFor(ClassChanger changer) {
        return new ClassFileTransformer() {
            @Override
            public byte @Nullable [] transform(
                    Module module,
                    @Nullable ClassLoader loader,
                    @Nullable String name,
                    @Nullable Class<?> redefined,
                    @Nullable ProtectionDomain domain,
                    byte[] bytes) {
                return changer.change(module, loader, name, redefined, domain, bytes);
            }
        };
    }

    @Override
    public <T extends @Nullable Object> T walk(Function<Iterator<StackFrame>, T> reader) {
        return ALL.walk(new Jdk11Frames<>(reader));
    }

    @Override
    public <T extends @Nullable Object> T walkTop(Function<Iterator<StackFrame>, T> reader) {
        return TOP.walk(new Jdk11Frames<>(reader));
    }

    @Override
    public int classVersion() {
        return Opcodes.V11;
    }

    @Override
    public MethodHandles.Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
        Jdk.class.getModule().addReads(type.getModule());
        return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    }

    @Override
    public <M extends AccessibleObject & Member> M open(Instrumentation instrumentation, M member)
            throws ReflectiveOperationException {
        opener.open(instrumentation, member);
        return member;
    }

    @Override
    public Class<?> defineInJavaLang(Instrumentation instrumentation, byte[] bytes)
            throws ReflectiveOperationException {
        return opener.lookupInJavaLang(instrumentation).defineClass(bytes);
    }

    /** Asks the JDK's internals, since the public way loads the management classes, which is slow. */
    @Override
    public List<String> options(Instrumentation instrumentation) throws ReflectiveOperationException {
        Method getter = Class.forName("jdk.internal.misc.VM").getMethod("getRuntimeArguments");
        String[] options = (String[]) open(instrumentation, getter).invoke(null);
        return options == null ? List.of() : List.of(options);
    }

    @Override
    public boolean startAgent(Instrumentation instrumentation, File jar) throws ReflectiveOperationException {
        Method start = Class.forName("sun.instrument.InstrumentationImpl").getMethod("loadAgent", String.class);
        open(instrumentation, start).invoke(null, jar.getPath());
        return true;
    }

    @Override
    public Class<?> defineInPackageOf(Class<?> neighbour, byte[] bytes) throws ReflectiveOperationException {
        Jdk.class.getModule().addReads(neighbour.getModule());
        return MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(bytes);
    }

    @Override
    public boolean isExported(Class<?> type) {
        return type.getModule().isExported(type.getPackageName());
    }
}
