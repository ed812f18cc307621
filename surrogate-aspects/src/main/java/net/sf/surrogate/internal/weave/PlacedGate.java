package net.sf.surrogate.internal.weave;

import java.util.List;
import net.sf.surrogate.internal.classfile.CallInstruction;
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
record PlacedGate(
        MethodNode method, @Nullable AbstractInsnNode instruction, GateSpec spec, List<PlannedMember> members) {

    /** What is remembered once the class is written. */
    GatedPlace place() {
        String made = instruction instanceof InvokeDynamicInsnNode reference
                ? Type.getReturnType(reference.desc).getClassName()
                : null;
        CallInstruction member = spec.member();
        String identity = method.name + method.desc + " " + spec.kind() + member.owner() + "." + member.name()
                + member.descriptor() + made;
        return new GatedPlace(identity, method.name, instruction != null && made == null, made, spec, members);
    }
}
