package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the calls that a method ends in. What compilers and coverage tools put after a call does not count. */
public final class LastCalls {

    private LastCalls() {}

    /** Returns the calls that the method ends in. There are several where a conditional chooses among them. */
    public static List<MethodInsnNode> of(MethodNode method) {
        List<MethodInsnNode> last = new ArrayList<>(1);
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof MethodInsnNode call
                    && !CompilersCalls.includes(call)
                    && !CompilersCalls.endsConcatenation(call)
                    && leadsToReturn(call, method)) {
                last.add(call);
            }
        }
        return last;
    }

    /**
     * Tells whether the method is the compiler's own: a lambda's body, an accessor of a private member, or what fills
     * in Kotlin's default arguments. Kotlin does not flag its lambdas, but names them after their function and a
     * dollar.
     */
    public static boolean isInBetween(String methodName, int access) {
        int own = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
        return (access & Opcodes.ACC_SYNTHETIC) != 0 || ((access & own) == own && methodName.contains("$"));
    }

    /**
     * Tells whether this is the name of the method that a written call's class implements. Kotlin adds a suffix to one
     * that returns a value class, and calls it from a bridge.
     */
    public static boolean isFunction(String methodName) {
        return methodName.equals("call") || methodName.equals("run") || methodName.startsWith("call-");
    }

    /** Returns the Kotlin value class into which the method boxes the call's result, or null if it does not. */
    public static @Nullable String valueClassOf(MethodInsnNode call) {
        AbstractInsnNode next = ClassTrees.after(call);
        while (next != null && (next.getOpcode() == Opcodes.DUP || next.getOpcode() == Opcodes.IFNULL)) {
            next = ClassTrees.after(next);
        }
        return next instanceof MethodInsnNode box && CompilersCalls.boxesValueClass(box) ? box.owner : null;
    }

    private static boolean leadsToReturn(MethodInsnNode call, MethodNode method) {
        Set<Integer> resultVariables = new HashSet<>();
        AbstractInsnNode next = ClassTrees.after(call);
        for (int steps = method.instructions.size(); next != null && steps > 0; steps--) {
            int opcode = next.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                return true;
            }
            if (next instanceof VarInsnNode store && opcode >= Opcodes.ISTORE) {
                resultVariables.add(store.var);
            } else if (opcode == Opcodes.GOTO) {
                next = ((JumpInsnNode) next).label;
            } else if (endOfProbe(next) != null) {
                next = endOfProbe(next);
            } else if (next instanceof VarInsnNode load) {
                if (!resultVariables.contains(load.var)) {
                    return false;
                }
            } else if (!passesOn(next)) {
                return false;
            }
            next = ClassTrees.after(next);
        }
        return false;
    }

    private static boolean passesOn(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case Opcodes.NOP, Opcodes.POP, Opcodes.POP2, Opcodes.DUP, Opcodes.CHECKCAST, Opcodes.ACONST_NULL -> true;
            case Opcodes.LDC -> CompilersCalls.isKotlinCheck(ClassTrees.after(instruction));
            case Opcodes.IFNULL -> CompilersCalls.boxesValueClass(ClassTrees.after(instruction));
            case Opcodes.GETSTATIC -> ((FieldInsnNode) instruction).owner.equals("kotlin/Unit");
            default -> instruction instanceof MethodInsnNode call && CompilersCalls.includes(call);
        };
    }

    /**
     * Returns the last instruction of the JaCoCo probe that starts here, or null if none does. A probe sets an element
     * of an array of flags to true.
     */
    private static @Nullable AbstractInsnNode endOfProbe(AbstractInsnNode start) {
        AbstractInsnNode flag = ClassTrees.after(ClassTrees.after(start));
        AbstractInsnNode store = ClassTrees.after(flag);
        boolean isProbe = start.getOpcode() == Opcodes.ALOAD
                && flag != null
                && flag.getOpcode() == Opcodes.ICONST_1
                && store != null
                && store.getOpcode() == Opcodes.BASTORE;
        return isProbe ? store : null;
    }
}
