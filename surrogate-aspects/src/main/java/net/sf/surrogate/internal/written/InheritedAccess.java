package net.sf.surrogate.internal.written;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

    private static final Handle LINK_LAMBDA = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(InheritedAccess.class),
            "linkLambda",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;ILjava/lang/String;Ljava/lang/String;Ljava/lang/String;"
                    + "[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
            false);

    /** The instruction that each kind of reference to a method stands for. */
    private static final Map<Integer, Integer> OPCODES = Map.of(
            Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
            Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
            Opcodes.H_INVOKESPECIAL, Opcodes.INVOKESPECIAL);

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
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                    && lambda.bsmArgs[1] instanceof Handle target
                    && OPCODES.containsKey(target.getTag())
                    && (target.getTag() == Opcodes.H_INVOKESPECIAL
                            || (owners.size() > 1 && owners.contains(target.getOwner())))) {
                makeInHost(lambda, target);
            }
        }
    }

    /**
     * Has the class make an inner lambda or method reference in place of the copy. Eclipse's compiler refers straight
     * to a protected method, and before Java 11 a lambda's private body was called as only its own class may.
     */
    private static void makeInHost(InvokeDynamicInsnNode lambda, Handle target) {
        List<Object> arguments = new ArrayList<>(List.of(
                lambda.bsm, OPCODES.get(target.getTag()), target.getOwner(), target.getName(), target.getDesc()));
        arguments.add(lambda.bsmArgs[0]);
        arguments.addAll(List.of(lambda.bsmArgs).subList(2, lambda.bsmArgs.length));
        lambda.bsm = LINK_LAMBDA;
        lambda.bsmArgs = arguments.toArray();
    }

    /**
     * Calls the JDK's factory of lambdas as the class that the copy was taken from would.
     *
     * @param others the factory's own arguments, less the second, which is the member
     */
    public static CallSite linkLambda(
            MethodHandles.Lookup copy,
            String name,
            MethodType type,
            MethodHandle factory,
            int opcode,
            String owner,
            String member,
            String descriptor,
            Object... others)
            throws Throwable {
        MethodHandles.Lookup host = hostOf(copy);
        List<Object> arguments = new ArrayList<>(List.of(others));
        arguments.add(1, find(host, opcode, owner, member, descriptor));
        arguments.addAll(0, List.of(host, name, type));
        return (CallSite) factory.invokeWithArguments(arguments);
    }

    /** Links one use of a member, with the access of the class that the copy was taken from. */
    public static CallSite link(
            MethodHandles.Lookup copy, String name, MethodType type, int opcode, String owner, String descriptor)
            throws ReflectiveOperationException {
        return new ConstantCallSite(find(hostOf(copy), opcode, owner, name, descriptor)
                .asFixedArity()
                .asType(type));
    }

    /** Returns the lookup of the class that the copy was taken from, which is the copy's class data. */
    private static MethodHandles.Lookup hostOf(MethodHandles.Lookup copy) throws IllegalAccessException {
        return MethodHandles.classData(copy, "_", MethodHandles.Lookup.class);
    }

    private static MethodHandle find(
            MethodHandles.Lookup host, int opcode, String ownerName, String name, String descriptor)
            throws ReflectiveOperationException {
        Class<?> owner = host.findClass(ownerName.replace('/', '.'));
        boolean ofField = opcode <= Opcodes.PUTFIELD;
        String asMethod = ofField ? "()" + descriptor : descriptor;
        MethodType member = MethodType.fromMethodDescriptorString(
                asMethod, host.lookupClass().getClassLoader());
        return switch (opcode) {
            case Opcodes.GETSTATIC -> host.findStaticGetter(owner, name, member.returnType());
            case Opcodes.PUTSTATIC -> host.findStaticSetter(owner, name, member.returnType());
            case Opcodes.GETFIELD -> host.findGetter(owner, name, member.returnType());
            case Opcodes.PUTFIELD -> host.findSetter(owner, name, member.returnType());
            case Opcodes.INVOKESTATIC -> host.findStatic(owner, name, member);
            case Opcodes.INVOKESPECIAL -> host.findSpecial(owner, name, member, host.lookupClass());
            default -> host.findVirtual(owner, name, member);
        };
    }
}
