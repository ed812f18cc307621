package net.sf.surrogate.internal.lambda;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * A runnable copy of a body. Running the
 * lambda itself into a gate would not do: a member without a gate would run, and an inner call would be caught first.
 */
final class LambdaCopy implements LambdaBody {
    private final List<LastCall> lastCalls = new ArrayList<>();
    private final Method run;

    LambdaCopy(Class<?> host, @Nullable String sourceFile, MethodNode body, List<MethodInsnNode> calls)
            throws ReflectiveOperationException, AnalyzerException {

        Origins origins = new Origins(ClassFiles.nameOf(host), body);
        List<List<Origins.Origin>> operands = new ArrayList<>();
        for (MethodInsnNode call : calls) {
            operands.add(origins.of(call));
        }
        CopyWriter writer = new CopyWriter(body);
        for (int i = 0; i < calls.size(); i++) {
            CallInstruction call = Objects.requireNonNull(CallInstruction.of(calls.get(i)));
            List<Origins.Origin> all = operands.get(i);
            lastCalls.add(new LastCall(call, all.subList(call.isConstructor() ? 1 : 0, all.size())));
            writer.replace(calls.get(i), i, all);
        }
        Class<?> copy =
                HostClass.of(host).defineNestmate(Weaving.guard().withGates(host, writer.write(host, sourceFile)));
        run = Access.open(copy.getDeclaredMethods()[0]);
    }

    @Override
    public Handover run(@Nullable Object[] parameters) {
        try {
            run.invoke(null, parameters);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof Handover handover) {
                if (handover.getCause() instanceof RuntimeException thrown) {
                    throw thrown;
                }
                return handover;
            }
            throw Failures.unwrapped(failure);
        }
        throw LambdaBody.doesNotEndInACall();
    }

    @Override
    public LastCall reachedBy(Handover handover) {
        return lastCalls.get(handover.call);
    }
}
