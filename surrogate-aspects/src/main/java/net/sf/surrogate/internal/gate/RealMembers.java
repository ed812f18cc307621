package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jvm.Access;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Finds a handle that does what a gated instruction does, with the gated class's own access. */
final class RealMembers {
    private RealMembers() {}

    /**
     * Returns a handle that takes the receiver, if there is one, and the arguments, with {@code Object} for every
     * reference type.
     */
    static MethodHandle find(CallInstruction member, Class<?> owner, MethodType type, MethodHandles.Lookup caller)
            throws ReflectiveOperationException {

        if (owner == MethodHandles.class && member.name().equals("lookup")) {
            return MethodHandles.constant(Object.class, caller);
        }
        MethodHandle handle = direct(member, owner, type, caller).asFixedArity();
        if (Backports.packageOf(owner).equals("java.lang.reflect")) {
            handle = fromNestmate(member, handle.type(), caller);
        }
        handle = handle.asType(handle.type().erase());
        // Kotlin and old compilers name Object for the clone() of an array, where the handle wants the caller's class.
        if (owner == Object.class && member.name().equals("clone")) {
            return MethodHandles.guardWithTest(own("isArray", boolean.class), own("cloneArray", Object.class), handle);
        }
        return handle;
    }

    private static MethodHandle direct(
            CallInstruction member, Class<?> owner, MethodType type, MethodHandles.Lookup caller)
            throws ReflectiveOperationException {
        if (member.isConstructor()) {
            return caller.findConstructor(owner, type);
        }
        return switch (member.opcode()) {
            case Opcodes.INVOKESTATIC -> caller.findStatic(owner, member.name(), type);
            case Opcodes.INVOKESPECIAL -> caller.findSpecial(owner, member.name(), type, caller.lookupClass());
            default -> caller.findVirtual(owner, member.name(), type);
        };
    }

    /**
     * Returns a handle that calls the member from a nestmate of the gated class. Reflection checks its caller's access,
     * and on JDK 17 a handle's caller has only that of the package.
     */
    private static MethodHandle fromNestmate(CallInstruction member, MethodType type, MethodHandles.Lookup caller)
            throws ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String name = ClassFiles.nameOf(caller.lookupClass()) + "$$Caller";
        writer.visit(Jdk.RUNNING.classVersion(), Opcodes.ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        GeneratorAdapter code =
                ClassTrees.addMethod(writer, Opcodes.ACC_STATIC, "call", type.toMethodDescriptorString());
        if (member.isConstructor()) {
            code.newInstance(Type.getObjectType(member.owner()));
            code.dup();
        }
        code.loadArgs();
        member.toInstruction().accept(code);
        code.returnValue();
        code.endMethod();
        Method call = Jdk.RUNNING.defineBeside(caller, writer.toByteArray()).getDeclaredMethods()[0];
        return MethodHandles.lookup().unreflect(Access.open(call));
    }

    private static MethodHandle own(String name, Class<?> result) throws ReflectiveOperationException {
        return MethodHandles.lookup().findStatic(RealMembers.class, name, MethodType.methodType(result, Object.class));
    }

    static boolean isArray(@Nullable Object receiver) {
        return receiver != null && receiver.getClass().isArray();
    }

    static Object cloneArray(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }
}
