package net.sf.surrogate.internal.lambda;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.access.Access;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * A runnable copy of a lambda's body, or of a method that the compiler put between a call and its member. Running the
 * lambda itself into a gate would not do: a member without a gate would run, and an inner call would be caught first.
 */
final class LambdaCopy {
    private static final ClassValue<Map<Executable, LambdaCopy>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<Executable, LambdaCopy> computeValue(Class<?> host) {
            return new ConcurrentHashMap<>();
        }
    };

    /** One of the calls that the body ends in, and the origins of what it takes from the stack. */
    record LastCall(CallInstruction call, List<Origins.Origin> origins) {}

    private final List<LastCall> lastCalls = new ArrayList<>();
    private final Method run;

    private LambdaCopy(Executable original) throws ReflectiveOperationException, AnalyzerException {
        Class<?> host = original.getDeclaringClass();
        HostClass source = HostClass.of(host);
        ClassNode type = source.withOnly(original);
        MethodNode body = type.methods.get(0);
        List<MethodInsnNode> calls = LastCalls.of(body);
        if (calls.isEmpty()) {
            throw doesNotEndInACall();
        }
        Origins origins = new Origins(type.name, body);
        List<List<Origins.Origin>> operands = new ArrayList<>();
        for (MethodInsnNode call : calls) {
            operands.add(origins.of(call));
        }
        CopyWriter writer = new CopyWriter(type, body);
        for (int i = 0; i < calls.size(); i++) {
            CallInstruction call = Objects.requireNonNull(CallInstruction.of(calls.get(i)));
            List<Origins.Origin> all = operands.get(i);
            lastCalls.add(new LastCall(call, all.subList(call.isConstructor() ? 1 : 0, all.size())));
            writer.replace(calls.get(i), i, all);
        }
        Class<?> copy = source.defineNestmate(Weaving.guard().withGates(host, writer.write(host)));
        run = Access.open(copy.getDeclaredMethods()[0]);
    }

    static LambdaCopy of(Executable original) {
        Map<Executable, LambdaCopy> known = OF_CLASS.get(original.getDeclaringClass());
        LambdaCopy copy = known.get(original);
        if (copy == null) {
            try {
                copy = new LambdaCopy(original);
            } catch (ReflectiveOperationException | AnalyzerException | LinkageError failure) {
                throw Failures.badState(
                        "Surrogate cannot read this lambda (" + failure + "). Name the member with mockMethod(..).",
                        failure);
            }
            known.put(original, copy);
        }
        return copy;
    }

    private static IllegalArgumentException doesNotEndInACall() {
        return Failures.badArgument("The lambda does not end in a call of a method or constructor. Write the call and"
                + " nothing after it, as in () -> Rates.of(\"EUR\"). A valueOf of a primitive is taken for boxing: name"
                + " that with mockMethod(..).");
    }

    /** Evaluates the arguments. What that throws comes out as it is. */
    Handover run(@Nullable Object[] parameters) {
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
        throw doesNotEndInACall();
    }

    LastCall reachedBy(Handover handover) {
        return lastCalls.get(handover.call);
    }
}
