package net.sf.surrogate.internal.plan;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.bytecode.TypeInfo.MethodInfo;
import org.objectweb.asm.Opcodes;

/** Finds the members that a declaration names, from class files alone. */
final class DeclaredMembers {
    private DeclaredMembers() {}

    static List<PlannedMember> of(MemberSelector.OfMethods declaration, TypeIndex types) {
        List<PlannedMember> members = new ArrayList<>();
        String type = declaration.type();
        for (String name : types.lineage(type)) {
            TypeInfo owner = types.get(name);
            for (MethodInfo method : owner.methods()) {
                if (!method.is(Opcodes.ACC_SYNTHETIC) && declaration.selects(method, !name.equals(type))) {
                    String covered = method.is(Opcodes.ACC_STATIC) ? name : type;
                    members.add(new PlannedMember(
                            covered,
                            name,
                            method,
                            owner.jdk(),
                            types.get(covered).is(Opcodes.ACC_INTERFACE)));
                }
            }
        }
        List<PlannedMember> overloads = new ArrayList<>();
        List<PlannedMember> exact = new ArrayList<>();
        for (PlannedMember member : members) {
            if (!isOverridden(member, members, types)) {
                overloads.add(member);
                if (declaration instanceof MemberSelector.Named named
                        && member.method().parameters().equals(named.parameters())) {
                    exact.add(member);
                }
            }
        }
        // The written parameters are not the descriptor's for an inner class or an inherited generic method.
        return exact.isEmpty() || exact.get(0).isConstructor() ? overloads : exact;
    }

    private static boolean isOverridden(PlannedMember member, List<PlannedMember> others, TypeIndex types) {
        for (PlannedMember nearer : others) {
            if (!member.declarer().equals(nearer.declarer())
                    && member.method().name().equals(nearer.method().name())
                    && member.method().parameters().equals(nearer.method().parameters())
                    && types.isSubtype(nearer.declarer(), member.declarer())) {
                return true;
            }
        }
        return false;
    }
}
