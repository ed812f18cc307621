package net.sf.surrogate.internal.classfile;

import java.lang.invoke.LambdaMetafactory;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The member that an invoke instruction or a method reference names, and how it is called. */
public record CallInstruction(int opcode, String owner, String name, String descriptor, boolean onInterface) {
    private static final String LAMBDAS = "java/lang/invoke/LambdaMetafactory";

    /** Null for any other instruction. */
    public static @Nullable CallInstruction of(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return new CallInstruction(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
        }
        if (instruction instanceof InvokeDynamicInsnNode lambda && isPlainLambda(lambda)) {
            Handle handle = (Handle) lambda.bsmArgs[1];
            int opcode = switch (handle.getTag()) {
                case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
                case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
                case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
                default -> Opcodes.INVOKESPECIAL;
            };
            return new CallInstruction(
                    opcode, handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface());
        }
        return null;
    }

    /** A serialisable lambda's stored form names its target, which therefore must stay. */
    private static boolean isPlainLambda(InvokeDynamicInsnNode lambda) {
        return lambda.bsm.getOwner().equals(LAMBDAS)
                && (lambda.bsmArgs.length == 3
                        || ((Integer) lambda.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) == 0);
    }

    public boolean isConstructor() {
        return name.equals(MockedMember.CONSTRUCTOR);
    }

    public boolean isStatic() {
        return opcode == Opcodes.INVOKESTATIC;
    }

    public MethodInsnNode toInstruction() {
        return new MethodInsnNode(opcode, owner, name, descriptor, onInterface);
    }
}
