package net.sf.surrogate.internal.bytecode;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Recognises the calls that compilers and coverage tools add to what the source says. */
public final class CompilersCalls {
    private CompilersCalls() {}

    public static boolean includes(MethodInsnNode call) {
        return isBoxing(call) || isUnboxing(call) || isKotlinCheck(call) || call.name.startsWith("$jacoco");
    }

    static boolean isBoxing(MethodInsnNode call) {
        return boxesValueClass(call)
                || (call.name.equals("valueOf") && call.desc.charAt(2) == ')' && ClassTrees.isBox(call.owner));
    }

    static boolean boxesValueClass(@Nullable AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call && call.name.equals("box-impl");
    }

    /** Tells whether the call takes a box's own value out of it. Kotlin casts a box to {@code Number} for that. */
    static boolean isUnboxing(MethodInsnNode call) {
        if (!call.desc.startsWith("()") || !call.name.endsWith("Value")) {
            return call.name.equals("unbox-impl");
        }
        if (call.owner.equals("java/lang/Number")) {
            return ClassTrees.before(call) instanceof TypeInsnNode cast && cast.desc.equals(call.owner);
        }
        return call.owner.equals(ClassTrees.boxOf(Type.getReturnType(call.desc)));
    }

    /** Tells whether the call gives back its first operand, which it only checks, or casts as Kotlin does. */
    static boolean passesOperandOn(MethodInsnNode call) {
        return onlyChecksOperand(call)
                || (call.owner.equals("kotlin/jvm/internal/TypeIntrinsics") && call.desc.endsWith(";"));
    }

    /** Tells whether the call checks its first operand and gives it back, as making a Kotlin value class does. */
    public static boolean onlyChecksOperand(MethodInsnNode call) {
        return (call.owner.equals("java/util/Objects") && call.name.equals("requireNonNull"))
                || (call.name.equals("constructor-impl")
                        && call.desc.equals("(" + Type.getReturnType(call.desc) + ")" + Type.getReturnType(call.desc)));
    }

    public static boolean isKotlinCheck(@Nullable AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("kotlin/jvm/internal/Intrinsics")
                && call.name.startsWith("checkNotNull");
    }

    /** Tells whether the call ends a string concatenation, as {@code +} is compiled for Java 8. */
    static boolean endsConcatenation(MethodInsnNode call) {
        return call.owner.equals("java/lang/StringBuilder")
                && call.name.equals("toString")
                && ClassTrees.before(call) instanceof MethodInsnNode append
                && append.name.equals("append");
    }
}
