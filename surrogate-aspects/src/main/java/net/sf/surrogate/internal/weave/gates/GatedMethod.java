package net.sf.surrogate.internal.weave.gates;

import java.util.List;
import java.util.function.Consumer;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateTable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** One method with its gates. Every instruction of its own stays in it, so a closed gate changes nothing. */
final class GatedMethod implements Consumer<ClassVisitor> {
    final ClassNode owner;
    final MethodNode method;
    final GateTable table;
    final boolean suppressible;
    final GateLayout layout;
    Size size = Size.FULL;

    /** The forms in which the gates can be written, from the most faithful to the smallest. */
    enum Size {
        FULL,
        /** A {@code NullPointerException} does not name a gated call that gave the null. */
        WITHOUT_MESSAGES,
        /** Dynamic calls, which take two bytes more than plain ones, stand in place of the branches. */
        DYNAMIC
    }

    GatedMethod(ClassNode owner, MethodNode method, List<FoundGate> found, boolean suppressible, GateTable table)
            throws AnalyzerException {
        this.owner = owner;
        this.method = method;
        this.suppressible = suppressible;
        this.table = table;
        layout = new GateLayout(owner.name, method, found);
    }

    List<FoundGate> gates() {
        return layout.gates;
    }

    /** Changes to a smaller form, and tells whether there was one. */
    boolean shrink() {
        if (size == Size.FULL) {
            size = Size.WITHOUT_MESSAGES;
            if (layout.giveUpMessages()) {
                return true;
            }
        }
        boolean possible = size != Size.DYNAMIC && ClassTrees.isAtLeast(owner, Opcodes.V1_7);
        size = Size.DYNAMIC;
        return possible;
    }

    @Override
    public void accept(ClassVisitor writer) {
        method.instructions.resetLabels();
        MethodVisitor target = writer.visitMethod(
                method.access, method.name, method.desc, method.signature, method.exceptions.toArray(new String[0]));
        method.accept(new MethodReplay(this, new GateCode(owner, method, target, table.gateName()), null));
    }
}
