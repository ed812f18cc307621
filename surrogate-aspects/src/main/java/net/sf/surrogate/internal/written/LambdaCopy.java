package net.sf.surrogate.internal.written;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.weave.WeavingSession;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * A runnable copy of a body. Running the lambda itself into a gate would not do: a member without a gate would run, and
 * an inner call would be caught first.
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
            int first = call.isConstructor() ? 1 : 0;
            lastCalls.add(new LastCall(call, all.subList(first, all.size())));
            writer.replace(calls.get(i), i, all);
        }
        Class<?> copy =
                HostClass.of(host).defineNestmate(WeavingSession.get().withGates(host, writer.write(host, sourceFile)));
        run = Access.open(copy.getDeclaredMethods()[0]);
    }

    @Override
    public CapturedOperands run(@Nullable Object[] parameters) {
        try {
            run.invoke(null, parameters);
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof CapturedOperands captured) {
                if (captured.getCause() instanceof RuntimeException thrown) {
                    throw thrown;
                }
                return captured;
            }
            throw Failures.unwrapped(failure);
        }
        throw LambdaBody.doesNotEndInACall();
    }

    @Override
    public LastCall reachedBy(CapturedOperands captured) {
        return lastCalls.get(captured.call);
    }
}
