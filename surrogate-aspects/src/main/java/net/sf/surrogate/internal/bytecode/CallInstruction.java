package net.sf.surrogate.internal.bytecode;

import java.lang.invoke.LambdaMetafactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The member that an invoke instruction or a method reference names, and how it is called. A gated read of a static
 * field counts as a call without arguments, and a write as a call with one.
 */
public record CallInstruction(int opcode, String owner, String name, String descriptor, boolean onInterface) {
    /** The start of the name of the class that gates call, and that links a gated method reference. */
    public static final String GATE = "java/lang/SurrogateGate";

    private static final String LAMBDAS = "java/lang/invoke/LambdaMetafactory";

    /** Returns what a call or a method reference names, or null for any other instruction. */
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

    /**
     * Tells whether the instruction makes a lambda that is not serialisable. The stored form of a serialisable one
     * names its target, which therefore must stay.
     */
    private static boolean isPlainLambda(InvokeDynamicInsnNode lambda) {
        String linker = lambda.bsm.getOwner();
        String name = lambda.bsm.getName();
        return (linker.equals(LAMBDAS) || linker.startsWith(GATE))
                && (name.equals("metafactory")
                        || (name.equals("altMetafactory")
                                && ((Integer) lambda.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) == 0));
    }

    public boolean isConstructor() {
        return name.equals(MockedMember.CONSTRUCTOR);
    }

    public boolean isStatic() {
        return opcode == Opcodes.INVOKESTATIC || isOfField();
    }

    public boolean isOfField() {
        return opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
    }

    public boolean hasReceiver() {
        return !isStatic() && !isConstructor();
    }

    /**
     * Returns a descriptor of what the call takes from the stack, receiver included, and of what it leaves. A
     * constructor leaves its object.
     */
    public String stackDescriptor() {
        String own = owner.startsWith("[") ? owner : "L" + owner + ";";
        if (isConstructor()) {
            return descriptor.substring(0, descriptor.length() - 1) + own;
        }
        return isStatic() ? descriptor : "(" + own + descriptor.substring(1);
    }

    public static String descriptorOf(Executable member) {
        if (member instanceof Method method) {
            return Type.getMethodDescriptor(method);
        }
        return Type.getConstructorDescriptor((Constructor<?>) member);
    }

    public MethodInsnNode toInstruction() {
        return new MethodInsnNode(opcode, owner, name, descriptor, onInterface);
    }
}
