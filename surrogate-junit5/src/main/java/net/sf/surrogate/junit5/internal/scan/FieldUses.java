package net.sf.surrogate.junit5.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.classfile.StaticFinal;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.plan.Declaration;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds the static final fields that one class may pass to {@code Whitebox.setInternalState}. */
final class FieldUses {
    private final ClassLoader loader;
    private final List<Declaration> found = new ArrayList<>();

    private FieldUses(ClassLoader loader) {
        this.loader = loader;
    }

    static List<Declaration> in(ClassNode type, ClassLoader loader) {
        FieldUses uses = new FieldUses(loader);
        boolean setsFields = false;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (setsField(instruction)) {
                    uses.readCalls(type, method);
                    setsFields = true;
                    break;
                }
            }
        }
        if (setsFields) {
            uses.readOwnReads(type);
        }
        return uses.found;
    }

    private static boolean setsField(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("net/sf/surrogate/core/Whitebox")
                && call.name.equals("setInternalState");
    }

    private void readCalls(ClassNode type, MethodNode method) {
        Frame<SourceValue>[] frames;
        try {
            frames = new Analyzer<>(new SourceInterpreter()).analyze(type.name, method);
        } catch (AnalyzerException odd) {
            // Its fields are gated when it runs.
            return;
        }
        for (int i = 0; i < frames.length; i++) {
            AbstractInsnNode instruction = method.instructions.get(i);
            if (frames[i] != null && setsField(instruction)) {
                int count = Type.getArgumentCount(((MethodInsnNode) instruction).desc);
                int first = frames[i].getStackSize() - count;
                if (constantOf(frames[i].getStack(first)) instanceof Type owner) {
                    Object name = count == 3 ? constantOf(frames[i].getStack(first + 1)) : null;
                    add(owner.getInternalName(), name instanceof String text ? text : null);
                }
            }
        }
    }

    private static @Nullable Object constantOf(SourceValue value) {
        return value.insns.size() == 1 && value.insns.iterator().next() instanceof LdcInsnNode load ? load.cst : null;
    }

    /** A test method cannot be gated once it runs. So a field that the class both names and reads is gated anyway. */
    private void readOwnReads(ClassNode type) {
        Set<Object> constants = new HashSet<>();
        List<FieldInsnNode> reads = new ArrayList<>();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LdcInsnNode load) {
                    constants.add(load.cst);
                } else if (instruction.getOpcode() == Opcodes.GETSTATIC) {
                    reads.add((FieldInsnNode) instruction);
                }
            }
        }
        for (FieldInsnNode read : reads) {
            if (constants.contains(read.name)) {
                add(read.owner, read.name);
            }
        }
    }

    /** With no name, any field of the class may be meant. */
    private void add(String owner, @Nullable String name) {
        for (String type : new TypeIndex(loader).lineage(owner)) {
            for (StaticFinal field : StaticFinal.declaredBy(type, loader)) {
                if (!field.isConstant() && (name == null || name.equals(field.name()))) {
                    found.add(new Declaration.Exactly(
                            List.of(PlannedMember.ofField(type, field.name(), field.descriptor()))));
                }
            }
        }
    }
}
