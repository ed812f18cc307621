package net.sf.surrogate.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.bytecode.StaticFinal;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.plan.MemberSelector;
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
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Finds the static final fields that one class may pass to {@code Whitebox.setInternalState}. */
final class FieldUses {
    private static final String WHITEBOX = "net/sf/surrogate/core/Whitebox";
    private static final String SETTER = "setInternalState";

    private final ClassLoader loader;
    private final List<MemberSelector> found = new ArrayList<>();

    private FieldUses(ClassLoader loader) {
        this.loader = loader;
    }

    static boolean mayBeIn(ConstantPool pool) {
        return pool.methodNamesOn(WHITEBOX).contains(SETTER);
    }

    static List<MemberSelector> in(ClassNode type, ClassLoader loader) {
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
        return instruction instanceof MethodInsnNode call && call.owner.equals(WHITEBOX) && call.name.equals(SETTER);
    }

    private void readCalls(ClassNode type, MethodNode method) {
        Origins origins;
        try {
            origins = new Origins(type.name, method);
        } catch (AnalyzerException odd) {
            // Its fields are gated when it runs.
            return;
        }
        for (AbstractInsnNode instruction : method.instructions) {
            if (!setsField(instruction)) {
                continue;
            }
            List<Origins.Origin> arguments = origins.of((MethodInsnNode) instruction);
            if (!arguments.isEmpty() && arguments.get(0).constant() instanceof Type owner) {
                String name = null;
                if (arguments.size() == 3 && arguments.get(1).constant() instanceof String text) {
                    name = text;
                }
                add(owner.getInternalName(), name);
            }
        }
    }

    /**
     * Adds each field that the class both names and reads. A test method cannot be gated once it runs, so such a field
     * is gated in case it is set.
     */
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

    /** Adds the static final fields of this name that the class declares or inherits; with no name, all of them. */
    private void add(String owner, @Nullable String name) {
        for (String type : new TypeIndex(loader).lineage(owner)) {
            for (StaticFinal field : StaticFinal.declaredBy(type, loader)) {
                if (!field.isConstant() && (name == null || name.equals(field.name()))) {
                    found.add(new MemberSelector.Exactly(
                            Lists.of(PlannedMember.ofField(type, field.name(), field.descriptor()))));
                }
            }
        }
    }
}
