package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.bytecode.AdvisedSite;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.bytecode.ConstantPool;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Writes one class with its gates. A method that cannot take them is left as it is, and harms no other. */
public final class GatedClass {
    /**
     * The most slots that a gated member's arguments may take. A method handle takes 254 at most, and the handles
     * around a gate add two of their own.
     */
    private static final int MOST_ARGUMENT_SLOTS = 252;

    private final byte[] bytes;
    private final ClassReader reader;
    private final ClassNode type;
    private final GateFinder finder;
    private final boolean suppressible;
    private final Map<String, GatedMethod> methods = new HashMap<>();

    /**
     * Reads the class, and enters it in the index.
     *
     * @param withCalls whether its calls are gated, and not just its bodies
     * @param picked what {@code surrogate.pointcut} picks out, if the class came too early for AspectJ
     */
    public GatedClass(byte[] bytes, Plan plan, TypeIndex types, boolean withCalls, Set<AdvisedSite> picked) {
        this.bytes = bytes;
        reader = new ClassReader(bytes);
        boolean hasStackMaps = reader.readUnsignedShort(6) >= Opcodes.V1_6;
        int options = hasStackMaps ? ClassReader.EXPAND_FRAMES : ClassReader.SKIP_FRAMES;
        // Most classes that get a gate only declare a planned member, and the code of their other methods need not be
        // read.
        boolean hasCalls =
                !picked.isEmpty() || plan.isFresh(reader.getClassName()) || plan.isNamedIn(new ConstantPool(bytes));
        type = ClassTrees.parse(
                reader,
                options,
                method -> hasCalls
                        || method.name.equals("<clinit>")
                        || !plan.named(method.name).isEmpty());
        types.add(type);
        finder = new GateFinder(type, plan, types, withCalls, picked);
        suppressible = plan.suppresses(type.name);
    }

    /** Returns the identities of the gates that the class should have. */
    public Set<String> wanted() {
        Set<String> identities = new HashSet<>();
        for (MethodNode method : type.methods) {
            for (FoundGate gate : finder.gatesIn(method)) {
                identities.add(gate.identity());
            }
        }
        return identities;
    }

    /** Returns the fields with fresh state that the class uses. */
    public Set<PlannedMember> freshFieldsUsed() {
        return type.methods.stream()
                .flatMap(method -> finder.gatesIn(method).stream())
                .flatMap(gate -> gate.members().stream())
                .filter(member -> member.purpose() == PlannedMember.Purpose.FRESH_FIELD)
                .collect(Collectors.toSet());
    }

    /** Returns the class with its gates, or the bytes that it was given if it gets none. */
    public byte[] write(GateTable table, WeavingFailures failures) {
        for (MethodNode method : type.methods) {
            addGates(method, table, failures);
        }
        while (!methods.isEmpty()) {
            try {
                return ClassTrees.replaceMethods(reader, methods);
            } catch (MethodTooLargeException large) {
                String key = large.getMethodName() + large.getDescriptor();
                GatedMethod method = Objects.requireNonNull(methods.get(key));
                if (!method.shrink()) {
                    methods.remove(key);
                    leaveOut(large.getMethodName(), method.gates(), large, failures);
                }
            }
        }
        return bytes;
    }

    private void addGates(MethodNode method, GateTable table, WeavingFailures failures) {
        List<FoundGate> gates = finder.gatesIn(method);
        boolean initialiser = suppressible && method.name.equals("<clinit>");
        if (gates.isEmpty() && !initialiser) {
            return;
        }
        try {
            for (FoundGate gate : gates) {
                check(gate, failures);
            }
            GatedMethod gated = new GatedMethod(type, method, gates, initialiser, table);
            if (initialiser || !gated.gates().isEmpty()) {
                methods.put(method.name + method.desc, gated);
            }
        } catch (AnalyzerException odd) {
            leaveOut(method.name, gates, odd, failures);
        }
    }

    private static void check(FoundGate gate, WeavingFailures failures) throws AnalyzerException {
        if (Type.getArgumentsAndReturnSizes(gate.spec().member().stackDescriptor()) >> 2 > MOST_ARGUMENT_SLOTS) {
            throw new AnalyzerException(null, "the member has too many parameters");
        }
        if (gate.instruction() == null && !gate.spec().isFirstUse() && isKotlinInline(gate.method())) {
            failures.inlined(gate.members());
        }
    }

    /** Tells an inline function by the marker variable that Kotlin's compiler names after it. */
    private static boolean isKotlinInline(MethodNode method) {
        for (int i = 0; method.localVariables != null && i < method.localVariables.size(); i++) {
            if (method.localVariables.get(i).name.equals("$i$f$" + method.name)) {
                return true;
            }
        }
        return false;
    }

    private void leaveOut(String method, List<FoundGate> gates, Exception cause, WeavingFailures failures) {
        List<PlannedMember> members = new ArrayList<>();
        for (FoundGate gate : gates) {
            members.addAll(gate.members());
        }
        failures.notWoven(members, type.name, method.equals("<clinit>"), cause);
    }

    /** Returns the gates that were written, by their identities. */
    public Map<String, InstalledGate> installed() {
        Map<String, InstalledGate> installed = new HashMap<>();
        for (GatedMethod method : methods.values()) {
            for (FoundGate gate : method.gates()) {
                installed.put(gate.identity(), gate.installed());
            }
        }
        return installed;
    }
}
