package net.sf.surrogate.internal.weave.gates;

import java.util.List;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A place in a method that gets a gate.
 *
 * @param instruction the call or method reference; null for the top of the body
 * @param members the planned members that may run there
 */
record FoundGate(
        MethodNode method, @Nullable AbstractInsnNode instruction, GateSpec spec, List<PlannedMember> members) {

    /** Returns a text that is equal for the same gate in another version of the class. */
    String identity() {
        CallInstruction member = spec.member();
        return method.name + method.desc + " " + spec.kind() + member.owner() + "." + member.name()
                + member.descriptor() + referenceType();
    }

    /** Returns what is remembered once the class is written. */
    InstalledGate installed() {
        return new InstalledGate(method.name, instruction != null && referenceType() == null, referenceType(), members);
    }

    private @Nullable String referenceType() {
        if (instruction instanceof InvokeDynamicInsnNode reference) {
            return Type.getReturnType(reference.desc).getClassName();
        }
        return null;
    }
}
