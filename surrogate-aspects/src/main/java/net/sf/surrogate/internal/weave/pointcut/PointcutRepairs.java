package net.sf.surrogate.internal.weave.pointcut;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Mends what AspectJ breaks when it weaves a hand-written pointcut straight into a user's class. */
public final class PointcutRepairs {
    private static final String AJC = "ajc$";
    private static final String STATIC_PARTS = "ajc$preClinit";

    private PointcutRepairs() {}

    /**
     * Gives a serialisable class the {@code serialVersionUID} that it has unwoven. The default one is a hash of the
     * class's members, to which AspectJ adds.
     */
    static void pinSerialVersion(ClassNode type, ClassReader original, TypeIndex types) {
        boolean hashed = (type.access & Opcodes.ACC_INTERFACE) == 0 && !"java/lang/Record".equals(type.superName);
        if (hashed && types.isSubtype(type.name, "java/io/Serializable")) {
            original.accept(
                    new SerialVersionUIDAdder(Opcodes.ASM9, null) {
                        @Override
                        protected void addSVUID(long value) {
                            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
                            type.visitField(access | Opcodes.ACC_SYNTHETIC, "serialVersionUID", "J", null, value);
                        }
                    },
                    ClassReader.SKIP_CODE);
        }
    }

    /** Tells whether the initialiser first makes AspectJ's join points. */
    public static boolean startsWithStaticParts(MethodNode initialiser) {
        AbstractInsnNode first = initialiser.instructions.getFirst();
        while (first.getOpcode() < 0) {
            first = first.getNext();
        }
        return first instanceof MethodInsnNode call && call.name.equals(STATIC_PARTS);
    }

    /**
     * Makes an edited class's initialiser make the join points first. The class may be initialised before it is changed
     * back.
     */
    static void startWithStaticParts(ClassNode type) {
        for (MethodNode method : type.methods) {
            if (method.name.equals("<clinit>") && !startsWithStaticParts(method)) {
                method.instructions.insert(new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, STATIC_PARTS, "()V"));
            }
        }
    }

    /**
     * Makes each advised method create the class's join points if they are missing. A supertype's initialiser may run a
     * woven class's code before that class's own initialiser has made them.
     */
    static byte[] surviveInitialisationCycles(byte[] woven, TypeIndex types) {
        ClassNode type = ClassTrees.parse(new ClassReader(woven), 0);
        boolean atRisk = types.lineage(type.name).stream()
                .anyMatch(
                        parent -> !parent.equals(type.name) && types.get(parent).hasOwnInitialiser());
        if (!atRisk || type.methods.stream().noneMatch(method -> method.name.equals(STATIC_PARTS))) {
            return woven;
        }
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode part
                        && part.getOpcode() == Opcodes.GETSTATIC
                        && part.name.startsWith("ajc$tjp_")
                        && part.owner.equals(type.name)) {
                    method.instructions.insert(staticPartsUnless(part, type));
                    break;
                }
            }
        }
        return ClassTrees.write(type);
    }

    private static InsnList staticPartsUnless(FieldInsnNode made, ClassNode type) {
        InsnList code = new InsnList();
        LabelNode end = new LabelNode();
        code.add(made.clone(Collections.emptyMap()));
        code.add(new JumpInsnNode(Opcodes.IFNONNULL, end));
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, STATIC_PARTS, "()V"));
        code.add(end);
        if (ClassTrees.isAtLeast(type, Opcodes.V1_6)) {
            code.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
        }
        // The method's own first instruction may have a frame too, and two cannot share an offset.
        code.add(new InsnNode(Opcodes.NOP));
        return code;
    }

    /**
     * Renames the fields that weaving added to an {@code @Aspect} class. Spring takes one with a field named like
     * AspectJ's for one that ajc compiled, and stops applying it.
     */
    static byte[] keepProxyAspectRecognisable(ClassNode unwoven, byte[] woven) {
        boolean aspect = unwoven.visibleAnnotations != null
                && unwoven.visibleAnnotations.stream()
                        .anyMatch(mark -> mark.desc.equals("Lorg/aspectj/lang/annotation/Aspect;"));
        if (!aspect || unwoven.fields.stream().anyMatch(field -> field.name.startsWith(AJC))) {
            return woven;
        }
        ClassNode type = ClassTrees.parse(new ClassReader(woven), 0);
        Map<String, String> names = new HashMap<>();
        for (FieldNode field : type.fields) {
            if (field.name.startsWith(AJC)) {
                names.put(type.name + "." + field.name, "surrogate$" + field.name);
            }
        }
        ClassNode renamed = new ClassNode();
        type.accept(new ClassRemapper(renamed, new SimpleRemapper(Opcodes.ASM9, names)));
        return ClassTrees.write(renamed);
    }
}
