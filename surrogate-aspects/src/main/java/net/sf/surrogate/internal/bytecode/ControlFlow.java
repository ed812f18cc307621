package net.sf.surrogate.internal.bytecode;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Sets;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** The ways from one instruction of a method to the next, while nothing is thrown. */
final class ControlFlow extends Analyzer<BasicValue> {
    private final InsnList instructions;
    private final Map<AbstractInsnNode, Set<AbstractInsnNode>> predecessors = new HashMap<>();

    private ControlFlow(MethodNode method) {
        super(new BasicInterpreter());
        instructions = method.instructions;
    }

    static ControlFlow of(String owner, MethodNode method) throws AnalyzerException {
        ControlFlow flow = new ControlFlow(method);
        flow.analyze(owner, method);
        return flow;
    }

    @Override
    protected void newControlFlowEdge(int from, int to) {
        predecessors
                .computeIfAbsent(instructions.get(to), next -> new HashSet<>())
                .add(instructions.get(from));
    }

    /** Returns the targets, and the instructions from which one of them can be reached. */
    Set<AbstractInsnNode> leadingTo(Collection<? extends AbstractInsnNode> targets) {
        Set<AbstractInsnNode> found = new HashSet<>();
        Deque<AbstractInsnNode> open = new ArrayDeque<>(targets);
        while (!open.isEmpty()) {
            AbstractInsnNode instruction = open.pop();
            if (found.add(instruction)) {
                open.addAll(predecessors.getOrDefault(instruction, Sets.of()));
            }
        }
        return found;
    }
}
