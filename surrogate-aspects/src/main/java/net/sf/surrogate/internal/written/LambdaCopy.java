package net.sf.surrogate.internal.written;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.Chains;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.CompilersCalls;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.copy.CodeCopy;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * A runnable copy of a body. Running the lambda itself into a gate would not do: a member without a gate would run, and
 * an inner call would be caught first.
 */
final class LambdaCopy implements LambdaBody {
    private final List<Point> points = new ArrayList<>();
    private final List<AbstractInsnNode> probed = new ArrayList<>();
    private final Set<AbstractInsnNode> operandMakers = new HashSet<>();
    private final Map<String, Method> methods;

    /** Makes the copy. It takes the body over, and changes it. */
    LambdaCopy(Class<?> host, @Nullable String sourceFile, MethodNode body, List<MethodInsnNode> lastCalls)
            throws ReflectiveOperationException, AnalyzerException {
        Chains chains = new Chains(ClassFiles.nameOf(host), body, lastCalls);
        List<MethodInsnNode> links = new ArrayList<>(lastCalls);
        links.addAll(chains.earlierLinks());
        for (MethodInsnNode link : links) {
            points.add(pointOf(link, chains));
        }
        List<AbstractInsnNode> otherCalls = findOtherCalls(body, links, chains);

        CopyWriter writer = new CopyWriter(body);
        chains.deadEnds().forEach(writer::stopBefore);
        chains.safeCalls().forEach(writer::passAsNotNull);
        for (int i = 0; i < otherCalls.size(); i++) {
            writer.reportResult(otherCalls.get(i), i);
        }
        for (int i = 0; i < links.size(); i++) {
            writer.replace(links.get(i), i, points.get(i));
        }
        methods = CodeCopy.define(host, sourceFile, writer.write(host));
    }

    private Point pointOf(MethodInsnNode link, Chains chains) {
        CallInstruction call = Objects.requireNonNull(CallInstruction.of(link));
        List<Source> sources = new ArrayList<>();
        for (Origins.Origin origin : chains.origins().of(link)) {
            sources.add(sourceOf(origin, chains));
        }
        if (call.isConstructor() && !sources.isEmpty()) {
            sources.remove(0);
        }
        boolean isLast = chains.lastLinks().contains(link);
        return new Point(call, chains.makerOf(link), sources, isLast, LastCalls.valueClassOf(link));
    }

    private Source sourceOf(Origins.Origin origin, Chains chains) {
        operandMakers.addAll(origin.makers());
        Map<Integer, Source> elements = null;
        if (origin.elements() != null) {
            elements = new HashMap<>();
            for (Map.Entry<Integer, Origins.Origin> element : origin.elements().entrySet()) {
                elements.put(element.getKey(), sourceOf(element.getValue(), chains));
            }
        }
        return new Source(
                origin.makers(),
                origin.parameter(),
                chains.origins().isRead(origin),
                chains.isOnlyPassed(origin),
                elements);
    }

    /** Returns the calls that are made as they are, and notes what stands for the result of each. */
    private List<AbstractInsnNode> findOtherCalls(MethodNode body, List<MethodInsnNode> links, Chains chains) {
        List<AbstractInsnNode> calls = new ArrayList<>();
        for (AbstractInsnNode instruction : body.instructions) {
            if (instruction instanceof MethodInsnNode call && !links.contains(call) && !CompilersCalls.includes(call)) {
                calls.add(call);
                probed.add(Backports.orElse(chains.makerOf(call), call));
            } else if (instruction instanceof InvokeDynamicInsnNode) {
                calls.add(instruction);
                probed.add(instruction);
            }
        }
        return calls;
    }

    @Override
    public void run(BodyRun run, @Nullable Object[] parameters) {
        CopyHooks.during(this, run, () -> {
            try {
                invoke(CopyWriter.BODY, parameters);
            } catch (CopyHooks.Exit ended) {
                // The run knows how far it has come.
            }
        });
    }

    /** Makes the call of an earlier link, as the body would. */
    @Nullable
    Object call(int number, @Nullable Object[] operands) {
        return invoke(CopyWriter.LINK + number, operands);
    }

    private @Nullable Object invoke(String name, @Nullable Object[] parameters) {
        try {
            return Objects.requireNonNull(methods.get(name)).invoke(null, parameters);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof CopyHooks.Exit exit && exit.getCause() instanceof RuntimeException own) {
                throw own;
            }
            throw Failures.unwrapped(failure);
        }
    }

    Point point(int number) {
        return points.get(number);
    }

    /** Returns what stands for the result of the other call that has this number. */
    AbstractInsnNode probed(int number) {
        return probed.get(number);
    }

    boolean makesOperand(AbstractInsnNode maker) {
        return operandMakers.contains(maker);
    }
}
