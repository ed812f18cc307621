package net.sf.surrogate.internal.weave.gates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.bytecode.ClassTrees;
import net.sf.surrogate.internal.gate.GateSpec;
import net.sf.surrogate.internal.member.MockedMember;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Decides how one method's gates fit into its code. An object's creation is deferred, with a null in its place until
 * its arguments are known, where it is gated itself or would keep a {@link Branch} from joining backwards.
 */
final class GateLayout {
    /** How the open way from a gate returns to the method's own code. */
    enum Join {
        FORWARDS,
        BACKWARDS,
        /** The open way goes on in a second copy of the code. That is for the arguments of this(..) and super(..). */
        NEVER
    }

    final List<FoundGate> gates = new ArrayList<>();

    /** The gates by instruction, and under null the one at the top of the body. */
    final Map<@Nullable AbstractInsnNode, FoundGate> byInstruction = new HashMap<>();

    /** The gate that has the class initialised anew, which goes before all others. */
    @Nullable
    FoundGate firstUse;

    /** Each deferred {@code new}, with the gate of its constructor call if it has one. */
    final Map<AbstractInsnNode, @Nullable FoundGate> deferredNews = new HashMap<>();

    /** The constructor calls that belong to the deferred {@code new}s. */
    final Map<AbstractInsnNode, Creations.Creation> deferredCalls = new HashMap<>();

    private final Map<AbstractInsnNode, Join> joins = new HashMap<>();
    private final String owner;
    private final MethodNode method;
    private @Nullable Creations creations;

    GateLayout(String owner, MethodNode method, List<FoundGate> found) throws AnalyzerException {
        this.owner = owner;
        this.method = method;
        for (FoundGate gate : found) {
            if (gate.spec().isFirstUse()) {
                firstUse = gate;
                gates.add(gate);
                continue;
            }
            if (gate.instruction() instanceof MethodInsnNode
                    && gate.spec().member().isConstructor()) {
                Creations.Creation creation = creations().of(gate.instruction());
                if (creation == null) {
                    continue;
                }
                if (!defer(creation.start())) {
                    throw new AnalyzerException(gate.instruction(), "it keeps a new object as no compiler does");
                }
                deferredNews.put(creation.start(), gate);
            } else if (gate.instruction() != null && mayBeNamedInAMessage(gate.instruction(), gate.spec())) {
                joins.put(gate.instruction(), joinFor(gate.instruction()));
            }
            gates.add(gate);
            byInstruction.put(gate.instruction(), gate);
        }
    }

    /**
     * Saves the bytes that are spent on what a {@code NullPointerException} says of a gated instruction. Tells whether
     * there were any.
     */
    boolean giveUpMessages() {
        boolean any = !joins.isEmpty();
        joins.clear();
        deferredNews.values().removeAll(Collections.singleton(null));
        for (Iterator<Creations.Creation> rest = deferredCalls.values().iterator(); rest.hasNext(); ) {
            if (!deferredNews.containsKey(rest.next().start())) {
                rest.remove();
            }
        }
        return any;
    }

    Join joinAt(AbstractInsnNode instruction) {
        return joins.getOrDefault(instruction, Join.FORWARDS);
    }

    /**
     * Tells whether a {@code NullPointerException} may name the instruction. It may do so as what gave the null, or as
     * the index of an element that is null.
     */
    private static boolean mayBeNamedInAMessage(AbstractInsnNode instruction, GateSpec spec) {
        AbstractInsnNode next = ClassTrees.after(instruction);
        return !(instruction instanceof InvokeDynamicInsnNode)
                && (Type.getReturnType(spec.member().descriptor()).getSort() >= Type.ARRAY
                        || (next != null
                                && (next.getOpcode() == Opcodes.AALOAD || next.getOpcode() == Opcodes.IALOAD)));
    }

    private Join joinFor(AbstractInsnNode instruction) throws AnalyzerException {
        Join join = Join.BACKWARDS;
        if (method.name.equals(MockedMember.CONSTRUCTOR) || followsNew(instruction)) {
            for (TypeInsnNode start : creations().unfinishedAt(instruction)) {
                if (start == null) {
                    join = Join.NEVER;
                } else if (!defer(start)) {
                    return Join.FORWARDS;
                }
            }
        }
        return join;
    }

    private static boolean followsNew(AbstractInsnNode instruction) {
        AbstractInsnNode before = instruction;
        while (before != null && before.getOpcode() != Opcodes.NEW) {
            before = before.getPrevious();
        }
        return before != null;
    }

    /** Defers an object's creation, and tells whether that could be done. */
    private boolean defer(TypeInsnNode start) throws AnalyzerException {
        Map<AbstractInsnNode, Creations.Creation> calls = creations().callsAfter(start);
        for (Creations.Creation creation : calls.values()) {
            if (!creation.canBeDeferred()) {
                return false;
            }
        }
        deferredCalls.putAll(calls);
        deferredNews.putIfAbsent(start, null);
        return true;
    }

    private Creations creations() throws AnalyzerException {
        if (creations == null) {
            creations = new Creations(owner, method);
        }
        return creations;
    }
}
