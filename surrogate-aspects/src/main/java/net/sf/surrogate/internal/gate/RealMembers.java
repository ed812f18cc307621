package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.member.Hierarchy;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Finds a handle that does what a gated instruction does, with the gated class's own access. */
final class RealMembers {
    /** The methods of reflection that check their caller's access. */
    private static final String CHECKS_ACCESS =
            "invoke|newInstance|[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?";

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
        if (Backports.packageOf(owner).equals("java.lang.reflect")
                || member.name().equals("newUpdater")) {
            handle = fromNestmate(member, handle.type(), caller);
            if (!Jdk.RUNNING.hasHiddenClasses()
                    && Member.class.isAssignableFrom(owner)
                    && member.name().matches(CHECKS_ACCESS)) {
                MethodHandle open = MethodHandles.lookup()
                        .findStatic(
                                RealMembers.class,
                                "openedFor",
                                MethodType.methodType(
                                        Object.class, MethodHandles.Lookup.class, String.class, Object.class));
                handle = MethodHandles.filterArguments(
                        handle,
                        0,
                        MethodHandles.insertArguments(open, 0, caller, member.name())
                                .asType(MethodType.methodType(owner, owner)));
            }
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

    /**
     * Returns an accessible copy of a reflected member, if the caller may use it in this way. Before hidden classes, reflection
     * gives a class that is defined beside the caller none of the caller's access.
     */
    static @Nullable Object openedFor(MethodHandles.Lookup caller, String use, @Nullable Object reflected) {
        try {
            AccessibleObject copy;
            if (reflected instanceof Field field) {
                var unused = use.startsWith("set") ? caller.unreflectSetter(field) : caller.unreflectGetter(field);
                copy = field.getDeclaringClass().getDeclaredField(field.getName());
            } else if (reflected instanceof Method method) {
                var unused = caller.unreflect(method);
                copy = method.getDeclaringClass().getDeclaredMethod(method.getName(), method.getParameterTypes());
            } else if (reflected instanceof Constructor<?> constructor) {
                var unused = caller.unreflectConstructor(constructor);
                copy = constructor.getDeclaringClass().getDeclaredConstructor(constructor.getParameterTypes());
            } else {
                return reflected;
            }
            return Hierarchy.isJdk(((Member) copy).getDeclaringClass()) || !Backports.tryToOpen(copy)
                    ? reflected
                    : copy;
        } catch (ReflectiveOperationException noAccess) {
            return reflected;
        }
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
