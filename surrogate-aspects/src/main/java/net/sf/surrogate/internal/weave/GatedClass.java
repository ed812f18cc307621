package net.sf.surrogate.internal.weave;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import net.sf.surrogate.internal.classfile.ClassTrees;
import net.sf.surrogate.internal.gate.GateTable;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.plan.PlannedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Writes one class with its gates. A method that cannot take them is left as it is, and harms no other. */
final class GatedClass {
    /** A method handle takes 254 slots at most, and a stand-in and its closure add two of their own. */
    private static final int MOST_ARGUMENT_SLOTS = 252;

    private final ClassReader reader;
    private final ClassNode type;
    private final WeavingFailures failures;
    private final Map<String, GatedMethod> methods = new HashMap<>();
    private boolean hadFailure;

    GatedClass(ClassReader reader, ClassNode type, WeavingFailures failures) {
        this.reader = reader;
        this.type = type;
        this.failures = failures;
    }

    /**
     * The form that {@link GateFinder} and this class work on.
     *
     * @param onlyBodiesOf a plan that the class has no calls for, so that only its members' code is read; or null
     */
    static ClassNode parse(ClassReader reader, @Nullable Plan onlyBodiesOf) {
        boolean hasStackMaps = reader.readUnsignedShort(6) >= Opcodes.V1_6;
        return ClassTrees.parse(
                reader, hasStackMaps ? ClassReader.EXPAND_FRAMES : ClassReader.SKIP_FRAMES, new Predicate<>() {
                    @Override
                    public boolean test(MethodNode method) {
                        return onlyBodiesOf == null
                                || method.name.equals("<clinit>")
                                || !onlyBodiesOf.named(method.name).isEmpty();
                    }
                });
    }

    void addGates(GateFinder finder, boolean suppressible, GateTable table) {
        for (MethodNode method : type.methods) {
            List<PlacedGate> gates = finder.gatesIn(method);
            boolean initialiser = suppressible && method.name.equals("<clinit>");
            try {
                for (PlacedGate gate : gates) {
                    check(gate);
                }
                GatedMethod gated = gates.isEmpty() && !initialiser
                        ? null
                        : new GatedMethod(type, method, gates, initialiser, table);
                if (gated != null && (initialiser || !gated.gates().isEmpty())) {
                    methods.put(method.name + method.desc, gated);
                }
            } catch (AnalyzerException odd) {
                leaveOut(method.name, gates, odd);
            }
        }
    }

    private void check(PlacedGate gate) throws AnalyzerException {
        if (Type.getArgumentsAndReturnSizes(gate.spec().member().stackDescriptor()) >> 2 > MOST_ARGUMENT_SLOTS) {
            throw new AnalyzerException(null, "the member has too many parameters");
        }
        if (gate.instruction() == null && isKotlinInline(gate.method())) {
            hadFailure = true;
            failures.inlined(gate.members());
        }
    }

    /** Kotlin's compiler names a marker variable after each inline function. */
    private static boolean isKotlinInline(MethodNode method) {
        for (int i = 0; method.localVariables != null && i < method.localVariables.size(); i++) {
            if (method.localVariables.get(i).name.equals("$i$f$" + method.name)) {
                return true;
            }
        }
        return false;
    }

    /** Null if no method has a gate. */
    byte @Nullable [] write() {
        while (!methods.isEmpty()) {
            try {
                return ClassTrees.replaceMethods(reader, methods);
            } catch (MethodTooLargeException large) {
                String key = large.getMethodName() + large.getDescriptor();
                GatedMethod method = Objects.requireNonNull(methods.get(key));
                if (!method.shrink()) {
                    methods.remove(key);
                    leaveOut(large.getMethodName(), method.gates(), large);
                }
            }
        }
        return null;
    }

    private void leaveOut(String method, List<PlacedGate> gates, Exception cause) {
        List<PlannedMember> members = new ArrayList<>();
        for (PlacedGate gate : gates) {
            members.addAll(gate.members());
        }
        hadFailure = true;
        failures.notWoven(members, type.name, method.equals("<clinit>"), cause);
    }

    /** Whether it has told the {@link WeavingFailures} of anything. */
    boolean hadFailure() {
        return hadFailure;
    }

    /** The gates that were written. */
    List<GatedPlace> places() {
        List<GatedPlace> places = new ArrayList<>();
        for (GatedMethod method : methods.values()) {
            for (PlacedGate gate : method.gates()) {
                places.add(gate.place());
            }
        }
        return places;
    }
}
