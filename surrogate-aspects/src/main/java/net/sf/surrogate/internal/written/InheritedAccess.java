package net.sf.surrogate.internal.written;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.member.MockedMember;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lets the copy of a lambda use what its class inherits. As a nestmate it reaches private members, but it is no
 * subclass, and so reaches no protected one and can make no {@code super} call.
 */
public final class InheritedAccess {
    private static final Handle LINK = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(InheritedAccess.class),
            "link",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "ILjava/lang/String;Ljava/lang/String;)Ljava/lang/invoke/CallSite;",
            false);

    private InheritedAccess() {}

    /**
     * Replaces each use of a member that is named on the class or a superclass with one that has the class's access.
     */
    static void grant(MethodNode copy, Class<?> host) {
        Set<String> owners = new HashSet<>();
        for (Class<?> type = host; type != null && type != Object.class; type = type.getSuperclass()) {
            owners.add(ClassFiles.nameOf(type));
        }
        for (AbstractInsnNode instruction : copy.instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof FieldInsnNode field && owners.size() > 1 && owners.contains(field.owner)) {
                String receiver = opcode >= Opcodes.GETFIELD ? "L" + field.owner + ";" : "";
                boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
                String type = reads ? "(" + receiver + ")" + field.desc : "(" + receiver + field.desc + ")V";
                copy.instructions.set(
                        field, new InvokeDynamicInsnNode(field.name, type, LINK, opcode, field.owner, field.desc));
            } else if (instruction instanceof MethodInsnNode call
                    && !call.name.equals(MockedMember.CONSTRUCTOR)
                    && (opcode == Opcodes.INVOKESPECIAL || (owners.size() > 1 && owners.contains(call.owner)))) {
                String type = Objects.requireNonNull(CallInstruction.of(call)).stackDescriptor();
                copy.instructions.set(
                        call, new InvokeDynamicInsnNode(call.name, type, LINK, opcode, call.owner, call.desc));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
                callPrivateBodyVirtually(lambda);
            }
        }
    }

    /**
     * Makes an inner lambda call its private body virtually. Before Java 11, a private method was called as only its
     * own class may.
     */
    private static void callPrivateBodyVirtually(InvokeDynamicInsnNode lambda) {
        if (lambda.bsmArgs.length > 1
                && lambda.bsmArgs[1] instanceof Handle body
                && body.getTag() == Opcodes.H_INVOKESPECIAL) {
            int tag = body.isInterface() ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL;
            lambda.bsmArgs = lambda.bsmArgs.clone();
            lambda.bsmArgs[1] = new Handle(tag, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        }
    }

    /**
     * Links one use of a member, with the access of the class that the copy was taken from. That class's lookup is the
     * copy's class data.
     */
    public static CallSite link(
            MethodHandles.Lookup copy, String name, MethodType type, int opcode, String ownerName, String descriptor)
            throws ReflectiveOperationException {
        MethodHandles.Lookup host = MethodHandles.classData(copy, "_", MethodHandles.Lookup.class);
        Class<?> owner = host.findClass(ownerName.replace('/', '.'));
        boolean ofField = opcode <= Opcodes.PUTFIELD;
        String asMethod = ofField ? "()" + descriptor : descriptor;
        MethodType member = MethodType.fromMethodDescriptorString(
                asMethod, host.lookupClass().getClassLoader());
        MethodHandle handle = switch (opcode) {
            case Opcodes.GETSTATIC -> host.findStaticGetter(owner, name, member.returnType());
            case Opcodes.PUTSTATIC -> host.findStaticSetter(owner, name, member.returnType());
            case Opcodes.GETFIELD -> host.findGetter(owner, name, member.returnType());
            case Opcodes.PUTFIELD -> host.findSetter(owner, name, member.returnType());
            case Opcodes.INVOKESTATIC -> host.findStatic(owner, name, member);
            case Opcodes.INVOKESPECIAL -> host.findSpecial(owner, name, member, host.lookupClass());
            default -> host.findVirtual(owner, name, member);
        };
        return new ConstantCallSite(handle.asFixedArity().asType(type));
    }
}
