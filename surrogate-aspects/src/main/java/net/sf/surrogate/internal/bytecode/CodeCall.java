package net.sf.surrogate.internal.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A call or a method reference in a method's code, with its line.
 *
 * @param isCreation whether it belongs to a {@code new}, and not to {@code this(..)} or {@code super(..)}
 * @param line -1 if the class file has none
 */
public record CodeCall(CallInstruction call, boolean isReference, boolean isCreation, int line) {
    /** Lists the method's calls in order. A serialisable lambda, such as a written call, is left out. */
    public static List<CodeCall> in(MethodNode method) {
        List<CodeCall> calls = new ArrayList<>();
        int line = -1;
        int unfinished = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            CallInstruction call = CallInstruction.of(instruction);
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction.getOpcode() == Opcodes.NEW) {
                unfinished++;
            } else if (call != null) {
                boolean isReference = instruction instanceof InvokeDynamicInsnNode;
                boolean endsNew = call.isConstructor() && !isReference && unfinished > 0;
                unfinished -= endsNew ? 1 : 0;
                calls.add(new CodeCall(call, isReference, endsNew || (isReference && call.isConstructor()), line));
            }
        }
        return calls;
    }
}
