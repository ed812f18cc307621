package net.sf.surrogate.internal.plan;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.bytecode.TypeInfo.MethodInfo;
import net.sf.surrogate.internal.jdk.Lists;
import org.objectweb.asm.Opcodes;

/** Finds the members that a declaration names, from class files alone. */
final class DeclaredMembers {
    private DeclaredMembers() {}

    static List<PlannedMember> of(MemberSelector.OfMethods declaration, TypeIndex types) {
        List<PlannedMember> members = new ArrayList<>();
        String type = declaration.type();
        for (String name : types.lineage(type)) {
            if (name.equals("java/lang/Object")
                    && !name.equals(type)
                    && declaration instanceof MemberSelector.Matching) {
                continue;
            }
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

    /** Returns the methods that need gates for a type's mock objects. For a sealed type, any permitted class may be chosen. */
    static List<PlannedMember> ofMockObjects(String type, TypeIndex types) {
        List<PlannedMember> members = new ArrayList<>();
        TypeInfo info = types.get(type);
        if (type.equals("java/lang/String")
                || type.equals("java/lang/Class")
                || ClassTrees.isBox(type)
                || info.is(Opcodes.ACC_ENUM)) {
            return members;
        }
        info.permitted().forEach(permitted -> members.addAll(ofMockObjects(permitted, types)));
        boolean isClosed = info.is(Opcodes.ACC_FINAL) || (info.jdk() && !info.is(Opcodes.ACC_PUBLIC));
        for (String name : types.lineage(type)) {
            TypeInfo owner = types.get(name);
            for (MethodInfo method : owner.methods()) {
                boolean isMocked = !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)
                        && !method.name().startsWith("<")
                        && (!owner.jdk() || method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED))
                        && (!name.equals("java/lang/Object") || method.name().equals("toString"));
                if (isMocked && (isClosed || method.is(Opcodes.ACC_FINAL))) {
                    members.add(new PlannedMember(type, name, method, owner.jdk(), false));
                }
            }
        }
        List<PlannedMember> all = Lists.copyOf(members);
        members.removeIf(member -> member.type().equals(type) && isOverridden(member, all, types));
        return members;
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
