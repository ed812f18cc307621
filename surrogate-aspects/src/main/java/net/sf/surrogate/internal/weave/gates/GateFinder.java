package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.bytecode.TypeInfo;
import net.sf.surrogate.internal.gate.ConstructorGate;
import net.sf.surrogate.internal.gate.FieldGate;
import net.sf.surrogate.internal.gate.FreshClass;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MemberKeys;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the bodies, calls, method references and uses of static fields in one class that may be a planned member's. */
final class GateFinder {
    private final ClassNode type;
    private final Plan plan;
    private final TypeIndex types;
    private final boolean withCalls;
    private final Set<AdvisedSite> picked;

    /**
     * Makes a finder that looks at the class file alone, and loads nothing.
     *
     * @param withCalls whether its calls are gated, and not just its bodies
     * @param picked what {@code surrogate.pointcut} picks out, if the class came too early for AspectJ
     */
    GateFinder(ClassNode type, Plan plan, TypeIndex types, boolean withCalls, Set<AdvisedSite> picked) {
        this.type = type;
        this.plan = plan;
        this.types = types;
        this.withCalls = withCalls;
        this.picked = picked;
    }

    List<FoundGate> gatesIn(MethodNode method) {
        List<FoundGate> gates = new ArrayList<>();
        int compilersBridge = Opcodes.ACC_BRIDGE | Opcodes.ACC_SYNTHETIC;
        // The compiler's own bridge only passes on a call that has been seen already.
        if (method.instructions.size() == 0 || (method.access & compilersBridge) == compilersBridge) {
            return gates;
        }
        addFirstUse(method, gates);
        if (method.name.equals(MockedMember.CONSTRUCTOR)) {
            addConstructor(method, gates);
        } else if (!method.name.startsWith("<") && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
            addBody(method, gates);
        }
        for (AbstractInsnNode instruction : method.instructions) {
            CallInstruction call = withCalls ? CallInstruction.of(instruction) : null;
            if (call != null && !call.owner().startsWith("[")) {
                addCall(method, instruction, call, gates);
            } else if (instruction instanceof FieldInsnNode field && field.getOpcode() <= Opcodes.PUTSTATIC) {
                addStaticField(method, field, gates);
            }
        }
        return gates;
    }

    private void addConstructor(MethodNode method, List<FoundGate> gates) {
        List<PlannedMember> members = plan.including(PlannedMember.ofConstructors(type.name));
        CallInstruction superCall = members.isEmpty() ? null : SkippedConstructor.superCallOf(type, types);
        if (superCall != null) {
            String key = ConstructorGate.keyOf(type.name);
            GateSpec spec = new GateSpec(type.name, Site.Kind.EXECUTION, superCall, key, false, false);
            gates.add(new FoundGate(method, null, spec, members));
        }
    }

    /** Adds the gate by which a constructor or static method has its class initialised anew. */
    private void addFirstUse(MethodNode method, List<FoundGate> gates) {
        boolean isUse = method.name.equals(MockedMember.CONSTRUCTOR)
                || ((method.access & Opcodes.ACC_STATIC) != 0 && !method.name.equals("<clinit>"));
        if (isUse && (method.access & Opcodes.ACC_SYNTHETIC) == 0 && plan.isFresh(type.name)) {
            CallInstruction initialiser =
                    new CallInstruction(Opcodes.INVOKESTATIC, type.name, "<clinit>", "()V", false);
            GateSpec spec = new GateSpec(
                    type.name, Site.Kind.EXECUTION, initialiser, FreshClass.keyOf(type.name), false, false);
            gates.add(new FoundGate(method, null, spec, Lists.of(PlannedMember.ofFreshClass(type.name))));
        }
    }

    private void addStaticField(MethodNode method, FieldInsnNode field, List<FoundGate> gates) {
        boolean reads = field.getOpcode() == Opcodes.GETSTATIC;
        // The real initialiser runs only where the real fields serve, and only its own instruction may set a final one.
        boolean isOfRealInitialiser = method.name.equals("<clinit>")
                && field.owner.equals(type.name)
                && type.fields.stream().anyMatch(own -> own.name.equals(field.name));
        List<PlannedMember> members = new ArrayList<>(0);
        for (PlannedMember member : plan.named(field.name)) {
            if (member.mayBeUsedBy(field, type.name, withCalls, types)
                    && !(isOfRealInitialiser && member.purpose() == PlannedMember.Purpose.FRESH_FIELD)) {
                members.add(member);
            }
        }
        if (!members.isEmpty()) {
            String descriptor = reads ? "()" + field.desc : "(" + field.desc + ")V";
            CallInstruction use = new CallInstruction(field.getOpcode(), field.owner, field.name, descriptor, false);
            GateSpec spec =
                    new GateSpec(type.name, Site.Kind.CALL, use, FieldGate.keyOf(field.name), false, castsAside(use));
            gates.add(new FoundGate(method, field, spec, members));
        }
    }

    private void addBody(MethodNode method, List<FoundGate> gates) {
        List<PlannedMember> members = new ArrayList<>(0);
        for (PlannedMember member : plan.named(method.name)) {
            if (member.mayExecuteAs(type.name, method, withCalls, types)) {
                members.add(member);
            }
        }
        int opcode = (method.access & Opcodes.ACC_STATIC) != 0 ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL;
        boolean onInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        CallInstruction body = new CallInstruction(opcode, type.name, method.name, method.desc, onInterface);
        add(method, null, Site.Kind.EXECUTION, body, members, gates);
    }

    private void addCall(MethodNode method, AbstractInsnNode instruction, CallInstruction call, List<FoundGate> gates) {
        List<PlannedMember> members = new ArrayList<>(0);
        for (PlannedMember member : plan.named(call.name())) {
            if (member.isGatedAtCalls() && member.mayBeCalledAs(call.owner(), writtenDescriptor(call, member), types)) {
                members.add(member);
            }
        }
        boolean superCall = call.opcode() == Opcodes.INVOKESPECIAL
                && !call.isConstructor()
                && !call.owner().equals(type.name);
        Site.Kind kind = superCall ? Site.Kind.SUPER_CALL : Site.Kind.CALL;
        add(method, instruction, kind, call, members, gates);
    }

    private void add(
            MethodNode method,
            @Nullable AbstractInsnNode instruction,
            Site.Kind kind,
            CallInstruction call,
            List<PlannedMember> members,
            List<FoundGate> gates) {
        boolean atPointcut = false;
        for (AdvisedSite site : picked) {
            atPointcut |= site.isOf(call) && types.isSubtype(call.owner(), site.owner());
        }
        if (atPointcut || !members.isEmpty()) {
            GateSpec spec = new GateSpec(type.name, kind, call, keyOf(call, members), atPointcut, castsAside(call));
            gates.add(new FoundGate(method, instruction, spec, members));
        }
    }

    private String keyOf(CallInstruction call, List<PlannedMember> members) {
        if (call.hasReceiver()) {
            return MemberKeys.ofInstanceMethod(call.name(), Type.getArgumentCount(call.descriptor()));
        }
        if (call.isConstructor()) {
            String written = members.isEmpty() ? call.descriptor() : writtenDescriptor(call, members.get(0));
            return MemberKeys.ofStatic(call.owner(), call.name(), written);
        }
        return MemberKeys.ofStatic(declarerOf(call, members), call.name(), call.descriptor());
    }

    /** Returns the call's descriptor, or for a planned constructor that of the one which the source names. */
    private String writtenDescriptor(CallInstruction call, PlannedMember member) {
        if (call.isConstructor() && call.owner().equals(member.declarer())) {
            return types.get(call.owner()).constructorBehind(call.descriptor());
        }
        return call.descriptor();
    }

    /** Finds the class that declares a static method, since a call may name an inherited one on the subclass. */
    private String declarerOf(CallInstruction call, List<PlannedMember> members) {
        for (String name : types.lineage(call.owner())) {
            if (types.get(name).declaresInSource(call.name(), call.descriptor())) {
                return name;
            }
        }
        return members.isEmpty() ? call.owner() : members.get(0).declarer();
    }

    private boolean castsAside(CallInstruction call) {
        Type result = Type.getReturnType(call.descriptor());
        Type element = result.getSort() == Type.ARRAY ? result.getElementType() : result;
        if (element.getSort() != Type.OBJECT) {
            return false;
        }
        String name = element.getInternalName();
        if (name.startsWith("java/") || ClassFiles.packageOf(name).equals(ClassFiles.packageOf(type.name))) {
            return false;
        }
        TypeInfo info = types.get(name);
        return !info.jdk() && !info.is(Opcodes.ACC_PUBLIC);
    }
}
