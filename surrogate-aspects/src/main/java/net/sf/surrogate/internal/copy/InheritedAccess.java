package net.sf.surrogate.internal.copy;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Lets the copy of some code use what its class inherits. As a nestmate it reaches private members, but it is no
 * subclass, and so reaches no protected one and can make no {@code super} call.
 */
public final class InheritedAccess {
    private static final Handle LINK = linker("link");
    private static final Handle LINK_LAMBDA = linker("linkLambda");
    private static final Handle LINK_CONSTANT = linker("linkConstant");
    private static final Handle LINK_LOOKUP = linker("linkLookup");
    private static final Handle LINK_GATE = linker("linkGate");

    /** The instruction that each kind of reference to a method stands for. */
    private static final Map<Integer, Integer> OPCODES = new HashMap<>();

    static {
        OPCODES.put(Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC);
        OPCODES.put(Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL);
        OPCODES.put(Opcodes.H_INVOKESPECIAL, Opcodes.INVOKESPECIAL);
        OPCODES.put(Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE);
        OPCODES.put(Opcodes.H_NEWINVOKESPECIAL, Opcodes.NEW);
    }

    private InheritedAccess() {}

    /** Returns the handle of one of this class's bootstrap methods. */
    private static Handle linker(String name) {
        for (Method method : InheritedAccess.class.getMethods()) {
            if (method.getName().equals(name)) {
                return new Handle(
                        Opcodes.H_INVOKESTATIC,
                        Type.getInternalName(InheritedAccess.class),
                        name,
                        Type.getMethodDescriptor(method),
                        false);
            }
        }
        throw new NoSuchMethodError(name);
    }

    /**
     * Replaces each use of a member that is named on the class or a superclass with one that has the class's access.
     */
    static void grant(MethodNode copy, Class<?> host) {
        Predicate<String> needsHost = ownersThatNeed(host);
        if (!Jdk.RUNNING.hasHiddenClasses()) {
            createInHost(copy, host);
        }
        for (AbstractInsnNode instruction : copy.instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof FieldInsnNode field && needsHost.test(field.owner)) {
                String receiver = opcode >= Opcodes.GETFIELD ? "L" + field.owner + ";" : "";
                boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
                String type = reads ? "(" + receiver + ")" + field.desc : "(" + receiver + field.desc + ")V";
                copy.instructions.set(
                        field, new InvokeDynamicInsnNode(field.name, type, LINK, opcode, field.owner, field.desc));
            } else if (instruction instanceof MethodInsnNode call
                    && call.owner.equals("java/lang/invoke/MethodHandles")
                    && call.name.equals("lookup")) {
                copy.instructions.set(call, new InvokeDynamicInsnNode(call.name, call.desc, LINK_LOOKUP));
            } else if (instruction instanceof MethodInsnNode call
                    && !call.name.equals(MockedMember.CONSTRUCTOR)
                    && (opcode == Opcodes.INVOKESPECIAL || needsHost.test(call.owner))) {
                String type = Objects.requireNonNull(CallInstruction.of(call)).stackDescriptor();
                copy.instructions.set(
                        call, new InvokeDynamicInsnNode(call.name, type, LINK, opcode, call.owner, call.desc));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                    && lambda.bsmArgs[1] instanceof Handle target
                    && (target.getTag() == Opcodes.H_INVOKESPECIAL
                            || needsHost.test(target.getOwner())
                            || !Jdk.RUNNING.hasHiddenClasses())) {
                makeInHost(lambda, target);
            } else if (instruction instanceof InvokeDynamicInsnNode gate
                    && gate.bsm.getOwner().startsWith(CallInstruction.GATE)
                    && gate.bsmArgs.length == 1) {
                gate.bsmArgs = new Object[] {gate.bsm, gate.bsmArgs[0]};
                gate.bsm = LINK_GATE;
            } else if (instruction instanceof LdcInsnNode load
                    && load.cst instanceof ConstantDynamic constant
                    && constant.getBootstrapMethodArgumentCount() == 0
                    && needsHost.test(constant.getBootstrapMethod().getOwner())) {
                Handle maker = constant.getBootstrapMethod();
                copy.instructions.set(
                        load,
                        new InvokeDynamicInsnNode(
                                constant.getName(),
                                "()" + constant.getDescriptor(),
                                LINK_CONSTANT,
                                maker.getOwner(),
                                maker.getName(),
                                maker.getDesc()));
            }
        }
    }

    /** Returns a test for the classes whose members the host may use, and the copy perhaps not. */
    private static Predicate<String> ownersThatNeed(Class<?> host) {
        Set<String> lineage = new HashSet<>();
        for (Class<?> type = host; type != null && type != Object.class; type = type.getSuperclass()) {
            lineage.add(ClassFiles.nameOf(type));
        }

        return owner -> (lineage.size() > 1 && lineage.contains(owner))
                || (!Jdk.RUNNING.hasHiddenClasses() && isInNestOf(host, owner));
    }

    private static boolean isInNestOf(Class<?> host, String other) {
        return (other + "$").startsWith(ClassFiles.nameOf(host).split("\\$", 2)[0] + "$");
    }

    /** Has the class make each object of its nest in place of the copy, which may not call another class's private constructor. */
    private static void createInHost(MethodNode copy, Class<?> host) {
        Deque<AbstractInsnNode> unfinished = new ArrayDeque<>();
        for (AbstractInsnNode instruction : copy.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.NEW
                    && instruction instanceof TypeInsnNode creation
                    && isInNestOf(host, creation.desc)
                    && creation.getNext().getOpcode() == Opcodes.DUP) {
                unfinished.push(creation);
            } else if (instruction instanceof MethodInsnNode call
                    && call.name.equals(MockedMember.CONSTRUCTOR)
                    && isInNestOf(host, call.owner)
                    && !unfinished.isEmpty()) {
                CodeCopy.removeNew(unfinished.pop(), copy);
                String type = Objects.requireNonNull(CallInstruction.of(call)).stackDescriptor();
                copy.instructions.insertBefore(
                        call, new InvokeDynamicInsnNode("create", type, LINK, Opcodes.NEW, call.owner, call.desc));
                copy.instructions.insertBefore(call, new InsnNode(Opcodes.DUP_X2));
                copy.instructions.insertBefore(call, new InsnNode(Opcodes.POP));
                copy.instructions.set(call, new InsnNode(Opcodes.POP2));
            }
        }
    }

    /**
     * Has the class make an inner lambda or method reference in place of the copy. Eclipse's compiler refers straight
     * to a protected method, and before Java 11 a lambda's private body was called as only its own class may.
     */
    private static void makeInHost(InvokeDynamicInsnNode lambda, Handle target) {
        List<Object> arguments = new ArrayList<>(Lists.of(
                lambda.bsm,
                Objects.requireNonNull(OPCODES.get(target.getTag())),
                target.getOwner(),
                target.getName(),
                target.getDesc()));
        arguments.add(lambda.bsmArgs[0]);
        arguments.addAll(Lists.of(lambda.bsmArgs).subList(2, lambda.bsmArgs.length));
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
        List<Object> arguments = new ArrayList<>(Lists.of(others));
        arguments.add(1, find(host, opcode, owner, member, descriptor));
        arguments.addAll(0, Lists.of(host, name, type));
        return (CallSite) factory.invokeWithArguments(arguments);
    }

    /** Works out a dynamic constant, such as JaCoCo's probes, as the class that the copy was taken from would. */
    public static CallSite linkConstant(
            MethodHandles.Lookup copy, String name, MethodType type, String owner, String maker, String descriptor)
            throws Throwable {
        MethodHandles.Lookup host = hostOf(copy);
        Object value = find(host, Opcodes.INVOKESTATIC, owner, maker, descriptor)
                .invokeWithArguments(host, name, type.returnType());
        return new ConstantCallSite(MethodHandles.constant(type.returnType(), value));
    }

    /** Links a gate that is one dynamic call, as the class that the copy was taken from would. */
    public static CallSite linkGate(
            MethodHandles.Lookup copy, String name, MethodType type, MethodHandle linker, int id) throws Throwable {
        return (CallSite) linker.invokeWithArguments(hostOf(copy), name, type, id);
    }

    /** Gives the copy the lookup of the class that it was taken from. */
    public static CallSite linkLookup(MethodHandles.Lookup copy, String name, MethodType type)
            throws ReflectiveOperationException {
        return new ConstantCallSite(MethodHandles.constant(type.returnType(), hostOf(copy)));
    }

    /** Links one use of a member, with the access of the class that the copy was taken from. */
    public static CallSite link(
            MethodHandles.Lookup copy, String name, MethodType type, int opcode, String owner, String descriptor)
            throws ReflectiveOperationException {
        return new ConstantCallSite(find(hostOf(copy), opcode, owner, name, descriptor)
                .asFixedArity()
                .asType(type));
    }

    /** Returns the lookup of the class that the copy was taken from, which the copy is named after. */
    private static MethodHandles.Lookup hostOf(MethodHandles.Lookup copy) throws ReflectiveOperationException {
        String name = copy.lookupClass().getName();
        return Jdk.RUNNING.lookupIn(load(name.substring(0, name.lastIndexOf(CodeCopy.SUFFIX)), copy));
    }

    private static Class<?> load(String name, MethodHandles.Lookup from) throws ClassNotFoundException {
        return Class.forName(name.replace('/', '.'), false, from.lookupClass().getClassLoader());
    }

    private static MethodHandle find(
            MethodHandles.Lookup host, int opcode, String ownerName, String name, String descriptor)
            throws ReflectiveOperationException {
        Class<?> owner = load(ownerName, host);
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
            case Opcodes.NEW -> host.findConstructor(owner, member);
            default -> host.findVirtual(owner, name, member);
        };
    }
}
