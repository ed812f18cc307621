package net.sf.surrogate.internal.weave;

import java.util.Map;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.dispatch.StaticInitialiser;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The short conditional runs that Surrogate puts at the start of a method. */
final class Prologues {
    private static final String STATIC_PARTS = "ajc$preClinit";

    private Prologues() {}

    /** Runs the instructions unless the jump is taken. Fits only where no local variable has been set yet. */
    static InsnList unless(int jump, ClassNode owner, AbstractInsnNode... skipped) {
        InsnList code = new InsnList();
        LabelNode end = new LabelNode();
        code.add(new JumpInsnNode(jump, end));
        for (AbstractInsnNode instruction : skipped) {
            code.add(instruction);
        }
        code.add(end);
        if ((owner.version & 0xffff) >= Opcodes.V1_6) {
            code.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
        }
        // The method's own first instruction may have a frame too, and two cannot share an offset.
        code.add(new InsnNode(Opcodes.NOP));
        return code;
    }

    /** Lets {@code @SuppressStaticInit} skip the initialiser. Around advice would break its final fields. */
    static void makeInitialiserSkippable(ClassNode type) {
        for (MethodNode method : type.methods) {
            if (method.name.equals("<clinit>")) {
                InsnList code = new InsnList();
                // A class file older than Java 5 has no class constants.
                code.add(new LdcInsnNode(Type.getObjectType(type.name).getClassName()));
                code.add(new MethodInsnNode(
                        Opcodes.INVOKESTATIC, "java/lang/Class", "forName", "(Ljava/lang/String;)Ljava/lang/Class;"));
                code.add(new MethodInsnNode(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(StaticInitialiser.class),
                        "isSkipped",
                        "(Ljava/lang/Class;)Z"));
                code.add(unless(Opcodes.IFEQ, type, new InsnNode(Opcodes.RETURN)));
                insertAfterStaticParts(method, code);
            }
        }
    }

    /** A class woven at build time needs its join points even when the rest of its initialiser is skipped. */
    private static void insertAfterStaticParts(MethodNode initialiser, InsnList code) {
        AbstractInsnNode first = initialiser.instructions.getFirst();
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        if (first instanceof MethodInsnNode call && call.name.equals(STATIC_PARTS)) {
            initialiser.instructions.insert(first, code);
        } else {
            initialiser.instructions.insert(code);
        }
    }

    /**
     * A supertype's initialiser may run a woven class's code before that class's own initialiser has made its join
     * points. This makes each advised method create them first.
     */
    static byte[] surviveInitialisationCycles(byte[] woven) {
        ClassNode type = ClassTrees.parse(new ClassReader(woven), 0);
        if (type.methods.stream().noneMatch(method -> method.name.equals(STATIC_PARTS))) {
            return woven;
        }
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode part
                        && part.getOpcode() == Opcodes.GETSTATIC
                        && part.name.startsWith("ajc$tjp_")
                        && part.owner.equals(type.name)) {
                    InsnList code = unless(
                            Opcodes.IFNONNULL,
                            type,
                            new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, STATIC_PARTS, "()V"));
                    code.insert(part.clone(Map.of()));
                    method.instructions.insert(code);
                    break;
                }
            }
        }
        return ClassTrees.write(type);
    }
}
