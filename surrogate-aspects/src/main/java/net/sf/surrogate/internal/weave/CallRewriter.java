package net.sf.surrogate.internal.weave;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.sf.surrogate.internal.classfile.CallInstruction;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Points the wanted calls and method references of one method at bridges. */
final class CallRewriter {
    private final MethodNode method;
    private final Bridges bridges;
    private final Predicate<CallInstruction> wanted;

    /** The {@code new} instructions whose constructor call is still to come. Compilers nest them. */
    private final Deque<TypeInsnNode> unconstructed = new ArrayDeque<>();

    private int line;

    CallRewriter(MethodNode method, Bridges bridges, Predicate<CallInstruction> wanted) {
        this.method = method;
        this.bridges = bridges;
        this.wanted = wanted;
    }

    void rewrite() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            CallInstruction call = CallInstruction.of(instruction);
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction.getOpcode() == Opcodes.NEW) {
                unconstructed.push((TypeInsnNode) instruction);
            } else if (call != null) {
                rewrite(instruction, call);
            }
        }
    }

    private void rewrite(AbstractInsnNode instruction, CallInstruction call) {
        if (instruction instanceof InvokeDynamicInsnNode reference) {
            if (wanted.test(call)) {
                rewriteReference(reference, call);
            }
        } else if (call.isConstructor()) {
            // Without a pending "new" of its class, it is this(..) or super(..).
            if (!unconstructed.isEmpty() && unconstructed.peek().desc.equals(call.owner())) {
                TypeInsnNode creation = unconstructed.pop();
                if (wanted.test(call)) {
                    rewriteCreation(creation, instruction, call);
                }
            }
        } else if (wanted.test(call)) {
            method.instructions.set(instruction, bridges.bridge(call, null, line));
        }
    }

    private void rewriteReference(InvokeDynamicInsnNode reference, CallInstruction call) {
        Type[] captured = Type.getArgumentTypes(reference.desc);
        boolean bound = captured.length > 0 && !call.isStatic() && !call.isConstructor();
        MethodInsnNode bridge = bridges.bridge(call, bound ? captured[0] : null, line);
        // ASM shares the array between instructions that share a bootstrap entry.
        reference.bsmArgs = reference.bsmArgs.clone();
        reference.bsmArgs[1] = new Handle(Opcodes.H_INVOKESTATIC, bridge.owner, bridge.name, bridge.desc, bridge.itf);
    }

    /** A null takes the place of the uninitialised object, so that the stack keeps its shape until the bridge returns. */
    private void rewriteCreation(TypeInsnNode creation, AbstractInsnNode constructorCall, CallInstruction call) {
        AbstractInsnNode next = creation.getNext();
        while (next.getOpcode() < 0) {
            next = next.getNext();
        }
        InsnList replacement = new InsnList();
        replacement.add(bridges.bridge(call, null, line));
        // Eclipse's compiler emits no "dup" when the object is not used.
        if (next.getOpcode() == Opcodes.DUP) {
            replacement.add(new InsnNode(Opcodes.DUP_X2));
            replacement.add(new InsnNode(Opcodes.POP));
        }
        replacement.add(new InsnNode(Opcodes.POP2));
        method.instructions.insert(constructorCall, replacement);
        method.instructions.remove(constructorCall);

        forgetInFrames(creation);
        MethodInsnNode initialiser = bridges.initialiserOf(call, line);
        if (initialiser != null) {
            method.instructions.insertBefore(creation, initialiser);
        }
        method.instructions.set(creation, new InsnNode(Opcodes.ACONST_NULL));
    }

    /** Frames name an uninitialised object by the label of its {@code new}. */
    private void forgetInFrames(TypeInsnNode creation) {
        Set<Object> labels = new HashSet<>();
        for (AbstractInsnNode before = creation.getPrevious();
                before != null && before.getOpcode() < 0;
                before = before.getPrevious()) {
            labels.add(before);
        }
        UnaryOperator<Object> forget = type -> labels.contains(type) ? Opcodes.NULL : type;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode frame) {
                if (frame.local != null) {
                    frame.local.replaceAll(forget);
                }
                if (frame.stack != null) {
                    frame.stack.replaceAll(forget);
                }
            }
        }
    }
}
