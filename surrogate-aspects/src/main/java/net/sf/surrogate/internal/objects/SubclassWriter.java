package net.sf.surrogate.internal.objects;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.member.Generics;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.ObjectType;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Writes the subclass of a type's mock objects. It has no constructor, and names only the JDK's types and those of its
 * methods, so it works in any class loader and module.
 */
final class SubclassWriter {
    /** The static method that takes the handler of all calls, and returns the class's lookup. */
    static final String CONNECT = "$$connect";

    private static final String HANDLER = "$$handler";
    private static final Type FUNCTION = Type.getType(BiFunction.class);
    private static final Type OBJECT = Type.getType(Object.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Type self;
    private final ObjectType type;

    private SubclassWriter(String name, ObjectType type) {
        self = Type.getObjectType(name.replace('.', '/'));
        this.type = type;
    }

    static byte[] write(String name, ObjectType type) {
        return new SubclassWriter(name, type).write();
    }

    private byte[] write() {
        String base = ClassFiles.nameOf(type.base());
        boolean isInterface = type.base().isInterface();
        writer.visit(
                Opcodes.V1_8,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                isInterface ? OBJECT.getInternalName() : base,
                isInterface ? new String[] {base} : null);
        writer.visitField(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                HANDLER,
                FUNCTION.getDescriptor(),
                null,
                null);
        writeConnect();
        Set<String> written = new HashSet<>();
        for (Class<?> owner : Hierarchy.of(type.base())) {
            for (Method method : owner.getDeclaredMethods()) {
                overrideOnce(method, written);
            }
        }
        type.methods().forEach(method -> overrideOnce(method, written));
        return writer.toByteArray();
    }

    private void writeConnect() {
        Type lookup = Type.getType(MethodHandles.Lookup.class);
        GeneratorAdapter code = ClassTrees.addMethod(
                writer,
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                CONNECT,
                Type.getMethodDescriptor(lookup, FUNCTION));
        code.loadArg(0);
        code.putStatic(self, HANDLER, FUNCTION);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                "java/lang/invoke/MethodHandles",
                "lookup",
                Type.getMethodDescriptor(lookup),
                false);
        code.returnValue();
        code.endMethod();
    }

    /**
     * Overrides a method unless a nearer one has its signature. One that another overrides with other erased types leads to
     * that one, since no compiler may have written the bridge.
     */
    private void overrideOnce(Method method, Set<String> written) {
        String descriptor = Type.getMethodDescriptor(method);
        if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0
                || method.isSynthetic()
                || !written.add(method.getName() + descriptor)
                || !type.overrides(method)) {
            return;
        }
        for (Method mocked : type.named(method.getName())) {
            if (mocked.equals(method)
                    || (mocked.getDeclaringClass() != method.getDeclaringClass()
                            && Generics.haveSameParameters(mocked, method, type.base()))) {
                writeOverride(method, type.methods().indexOf(mocked));
                return;
            }
        }
    }

    private void writeOverride(Method method, int index) {
        int access = method.getModifiers() & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
        int varargs = method.isVarArgs() ? Opcodes.ACC_VARARGS : 0;
        GeneratorAdapter code =
                ClassTrees.addMethod(writer, access | varargs, method.getName(), Type.getMethodDescriptor(method));
        // The JVM's own thread would call a finaliser, at any time.
        if (!method.getName().equals("finalize")
                || method.getParameterCount() > 0
                || method.getReturnType() != void.class) {
            code.getStatic(self, HANDLER, FUNCTION);
            code.push(index);
            code.valueOf(Type.INT_TYPE);
            ClassTrees.pushOperands(code);
            code.visitMethodInsn(
                    Opcodes.INVOKEINTERFACE,
                    FUNCTION.getInternalName(),
                    "apply",
                    Type.getMethodDescriptor(OBJECT, OBJECT, OBJECT),
                    true);
            if (method.getReturnType() != void.class) {
                ClassTrees.unbox(code, Type.getReturnType(method));
            }
        }
        code.returnValue();
        code.endMethod();
    }
}
