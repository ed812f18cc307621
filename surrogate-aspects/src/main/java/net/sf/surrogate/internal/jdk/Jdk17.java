package net.sf.surrogate.internal.jdk;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** JDK 17 and later, which have hidden classes. This class is compiled for Java 17. */
final class Jdk17 extends Jdk11 {
    private static final int FIRST_WITH_VIRTUAL_THREADS = 19;

    Jdk17() {}

    @Override
    public <T extends @Nullable Object> T walkWithOldCode(Function<Iterator<StackFrame>, T> reader) {
        return walk(reader);
    }

    @Override
    public int classVersion() {
        return Opcodes.V17;
    }

    @Override
    public MethodHandles.Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
        MethodHandles.Lookup found = super.lookupIn(type);
        return found.hasFullPrivilegeAccess() ? found : MethodHandles.privateLookupIn(type, fromModuleOf(found));
    }

    /**
     * Returns a lookup from a class that it defines in the module of another lookup's class. Only code in a class's own
     * module may give it a nestmate.
     */
    private static MethodHandles.Lookup fromModuleOf(MethodHandles.Lookup inPackage)
            throws ReflectiveOperationException {
        String descriptor = "()" + Type.getDescriptor(MethodHandles.Lookup.class);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String name = Type.getInternalName(inPackage.lookupClass()) + "$$SurrogateLookup";
        writer.visit(Opcodes.V17, Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "lookup", descriptor, null, null);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", descriptor, false);
        code.visitInsn(Opcodes.ARETURN);
        code.visitMaxs(0, 0);
        Method own = inPackage.defineClass(writer.toByteArray()).getDeclaredMethod("lookup");
        own.setAccessible(true);
        return (MethodHandles.Lookup) own.invoke(null);
    }

    @Override
    public Class<?> defineBeside(MethodHandles.Lookup host, byte[] bytes) throws ReflectiveOperationException {
        return host.defineHiddenClass(bytes, false, MethodHandles.Lookup.ClassOption.NESTMATE)
                .lookupClass();
    }

    @Override
    public boolean hasHiddenClasses() {
        return true;
    }

    /** Lists the threads in the tree of containers from which the JDK makes its thread dumps. */
    @Override
    public List<Thread> virtualThreads(Instrumentation instrumentation) throws ReflectiveOperationException {
        List<Thread> all = new ArrayList<>();
        if (Runtime.version().feature() < FIRST_WITH_VIRTUAL_THREADS) {
            return all;
        }
        Class<?> container = Class.forName("jdk.internal.vm.ThreadContainer");
        Method root = open(
                instrumentation,
                Class.forName("jdk.internal.vm.ThreadContainers").getMethod("root"));
        Method threads = open(instrumentation, container.getMethod("threads"));
        Method children = open(instrumentation, container.getMethod("children"));
        Deque<Object> unread = new ArrayDeque<>(List.of(root.invoke(null)));
        while (!unread.isEmpty()) {
            Object next = unread.pop();
            ((Stream<?>) threads.invoke(next)).forEach(thread -> all.add((Thread) thread));
            ((Stream<?>) children.invoke(next)).forEach(unread::add);
        }
        return all;
    }

    @Override
    public Class<?> instantSource() {
        return InstantSource.class;
    }

    @Override
    public boolean isSystemInstantSource(Object source) {
        return source.equals(InstantSource.system());
    }

    @Override
    public List<Class<?>> permittedSubclassesOf(Class<?> type) {
        return type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of();
    }
}
