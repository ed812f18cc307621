package net.sf.surrogate.internal.jdk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that Surrogate does in one way on one JDK and in another on the next. The subclasses for later JDKs are compiled
 * apart, and loaded by name. Nothing outside this package asks for the JDK's version.
 */
public abstract class Jdk {
    /** The JDK that is running. */
    public static final Jdk RUNNING = load();

    Jdk() {}

    private static Jdk load() {
        String version = System.getProperty("java.specification.version");
        String name = "Jdk8";
        if (!version.startsWith("1.")) {
            name = Integer.parseInt(version) < 17 ? "Jdk11" : "Jdk17";
        }
        try {
            return Class.forName(Backports.packageOf(Jdk.class) + "." + name)
                    .asSubclass(Jdk.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Surrogate's jar is incomplete", missing);
        }
    }

    /** Returns the loader of those classes of the JDK that the boot loader does not define. */
    public abstract ClassLoader platformLoader();

    /** Returns the class's module, or null on a JDK that has none. */
    public abstract @Nullable Object moduleOf(Class<?> type);

    /** Returns the name of the class's module, or null if that has none. */
    public abstract @Nullable String moduleNameOf(Class<?> type);

    /** Tells whether the classes of this loader and module are the JDK's. */
    public abstract boolean owns(@Nullable ClassLoader loader, @Nullable Object module);

    /** Tells whether the file that the loader has for a class is the JDK's. The name is in the JVM's form. */
    public abstract boolean ownsFileOf(String name, ClassLoader loader);

    /** Opens the file that the loader has for a class, or returns null if it has none. */
    public abstract @Nullable InputStream fileOf(String name, ClassLoader loader) throws IOException;

    /** Lets a named module use these classes, wherever they are. */
    public abstract void letRead(Instrumentation instrumentation, @Nullable Object module, List<Class<?>> used);

    public abstract ClassFileTransformer transformerFor(ClassChanger changer);

    /** Reads this thread's stack from its top, without the frames of reflection. */
    public abstract <T extends @Nullable Object> T walk(Function<Iterator<StackFrame>, T> reader);

    /** Reads the stack as {@link #walk} does, and also names the methods that were running as their class was retransformed. */
    public abstract <T extends @Nullable Object> T walkWithOldCode(Function<Iterator<StackFrame>, T> reader);

    /** Returns this thread's whole stack from its top, without the frames of reflection. */
    public final List<StackFrame> stack() {
        List<StackFrame> all = new ArrayList<>();
        return walk(frames -> {
            frames.forEachRemaining(all::add);
            all.removeIf(frame -> frame.type() == Jdk.class);
            return all;
        });
    }

    /** Reads a few frames from the top of this thread's stack, with those of reflection and without their types. */
    public abstract <T extends @Nullable Object> T walkTop(Function<Iterator<StackFrame>, T> reader);

    /** Returns the version for the class files that Surrogate writes from nothing. */
    public abstract int classVersion();

    /** Returns a lookup that has all the access of the class's own code. */
    public abstract MethodHandles.Lookup lookupIn(Class<?> type) throws ReflectiveOperationException;

    /** Defines a hidden class that may use the private members of the lookup's class. */
    public abstract Class<?> defineBeside(MethodHandles.Lookup host, byte[] bytes) throws ReflectiveOperationException;

    /**
     * Tells whether a class that is defined beside another joins its nest, and can make lambdas of its methods. Otherwise
     * it may only use that class's own members.
     */
    public abstract boolean hasHiddenClasses();

    /** Makes a member of the JDK accessible to Surrogate alone, and returns it. */
    public abstract <M extends AccessibleObject & Member> M open(Instrumentation instrumentation, M member)
            throws ReflectiveOperationException;

    /** Defines a class in {@code java.lang}. */
    public abstract Class<?> defineInJavaLang(Instrumentation instrumentation, byte[] bytes)
            throws ReflectiveOperationException;

    /** Returns the options of the JVM's command line. */
    public abstract List<String> options(Instrumentation instrumentation) throws ReflectiveOperationException;

    /** Starts the agent that a jar's manifest names as its {@code Launcher-Agent-Class}. Returns false if this JDK cannot. */
    public abstract boolean startAgent(Instrumentation instrumentation, File jar) throws ReflectiveOperationException;

    /** Returns the threads that {@link Thread#getAllStackTraces} leaves out, and perhaps others. */
    public abstract List<Thread> virtualThreads(Instrumentation instrumentation) throws ReflectiveOperationException;

    /** Returns the most general type that has a clock's {@code instant} and {@code millis}. */
    public abstract Class<?> instantSource();

    /** Tells whether the object is the JDK's own source of instants that is no clock. */
    public abstract boolean isSystemInstantSource(Object source);

    /** Defines a class in the package and the loader of another. It throws if that one's module does not open the package. */
    public abstract Class<?> defineInPackageOf(Class<?> neighbour, byte[] bytes) throws ReflectiveOperationException;

    /** Tells whether the code of any module may name the class. */
    public abstract boolean isExported(Class<?> type);

    /** Returns the only classes that may extend a sealed one, and none for any other. */
    public abstract List<Class<?>> permittedSubclassesOf(Class<?> type);
}
