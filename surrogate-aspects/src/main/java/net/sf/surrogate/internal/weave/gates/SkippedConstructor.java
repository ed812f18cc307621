package net.sf.surrogate.internal.weave.gates;

import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The gate at the top of a constructor that a test may suppress. The JVM lets no constructor return before one of its
 * superclass has.
 */
final class SkippedConstructor {
    private SkippedConstructor() {}

    /**
     * Returns the superclass's constructor to call instead, or null if there is none. For a superclass of the JDK that
     * is the one without parameters. Otherwise it is any that the class calls, which is skipped as well.
     */
    static @Nullable CallInstruction superCallOf(ClassNode type, TypeIndex types) {
        TypeInfo parent = types.get(type.superName);
        if (parent.jdk()) {
            for (TypeInfo.MethodInfo method : parent.methods()) {
                if (method.name().equals(MockedMember.CONSTRUCTOR)
                        && method.descriptor().equals("()V")
                        && method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) {
                    return new CallInstruction(Opcodes.INVOKESPECIAL, type.superName, method.name(), "()V", false);
                }
            }
            return null;
        }
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call
                        && call.owner.equals(type.superName)
                        && call.name.equals(MockedMember.CONSTRUCTOR)) {
                    return CallInstruction.of(call);
                }
            }
        }
        return null;
    }

    static void write(GateCode code, int id, CallInstruction superCall, ClassNode type, MethodNode constructor) {
        Label runs = new Label();
        code.isOpen(id, false);
        GateCode.State start = code.jump(Opcodes.IFEQ, runs);
        code.enter(id, new Type[0]);
        ClassTrees.unbox(code.out, Type.BOOLEAN_TYPE);
        code.jump(Opcodes.IFEQ, runs);
        keepOuterInstance(code, type, constructor);
        code.out.visitVarInsn(Opcodes.ALOAD, 0);
        for (Type parameter : Type.getArgumentTypes(superCall.descriptor())) {
            code.out.visitInsn(zeroOf(parameter));
        }
        superCall.toInstruction().accept(code.out);
        code.out.visitInsn(Opcodes.RETURN);
        code.markEnd(runs, start);
    }

    /**
     * Stores an inner class's outer instance. The source has no statement for that, and the class's methods rely on it.
     */
    private static void keepOuterInstance(GateCode code, ClassNode type, MethodNode constructor) {
        for (FieldNode field : type.fields) {
            if ((field.access & Opcodes.ACC_SYNTHETIC) != 0
                    && field.name.startsWith("this$")
                    && constructor.desc.startsWith("(" + field.desc)) {
                code.out.visitVarInsn(Opcodes.ALOAD, 0);
                code.out.visitVarInsn(Opcodes.ALOAD, 1);
                code.out.visitFieldInsn(Opcodes.PUTFIELD, type.name, field.name, field.desc);
            }
        }
    }

    private static int zeroOf(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
            case Type.LONG -> Opcodes.LCONST_0;
            case Type.FLOAT -> Opcodes.FCONST_0;
            case Type.DOUBLE -> Opcodes.DCONST_0;
            default -> Opcodes.ICONST_0;
        };
    }
}
