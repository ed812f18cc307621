package net.sf.surrogate.internal.gate;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.sf.surrogate.internal.report.Failures;

/** Builds a gate from method handles, where there is no place for its instructions. Their frames are hidden. */
final class DynamicLinker implements BiFunction<MethodHandles.Lookup, Object[], CallSite> {
    private static final int IMPLEMENTATION = 1;
    private static final int PLAIN_CONSTANTS = 3;

    private final GateTable table;

    DynamicLinker(GateTable table) {
        this.table = table;
    }

    /**
     * Links one {@code invokedynamic} instruction. The request is the instruction's name, its type and its constants,
     * of which the gate's id is the last.
     */
    @Override
    public CallSite apply(MethodHandles.Lookup caller, Object[] request) {
        MethodType type = (MethodType) request[1];
        Object[] constants = (Object[]) request[2];
        int id = (Integer) constants[constants.length - 1];
        try {
            if (table.apply(id) instanceof FieldGate) {
                return new ConstantCallSite(entered(type, caller, id));
            }
            if (constants.length == 1) {
                LinkedGate gate = ((MemberGate) table.apply(id)).linkedIn(caller);
                return new ConstantCallSite(gated(gate.handle().asType(type), caller, id));
            }
            String name = (String) request[0];
            Object[] withoutId = Arrays.copyOf(constants, constants.length - 1);
            return new ConstantCallSite(factory(caller, name, type, withoutId, id));
        } catch (Throwable failure) {
            throw Failures.undeclared(failure);
        }
    }

    /**
     * Builds the factory of a gated method reference. A lambda's class can only call a named method, so it captures the
     * gate as a handle, and calls {@code invokeExact}.
     */
    private MethodHandle factory(MethodHandles.Lookup caller, String name, MethodType type, Object[] constants, int id)
            throws Throwable {
        MethodHandle real = ((MethodHandle) constants[IMPLEMENTATION]).asFixedArity();
        MethodType called = real.type();
        for (int i = 0; i < type.parameterCount(); i++) {
            called = called.changeParameterType(i, type.parameterType(i));
        }
        MethodHandle invoker = MethodHandles.exactInvoker(called);
        MethodType capturing = type.insertParameterTypes(0, MethodHandle.class);
        constants[IMPLEMENTATION] = invoker;
        CallSite made;
        if (constants.length == PLAIN_CONSTANTS) {
            made = LambdaMetafactory.metafactory(
                    caller, name, capturing, (MethodType) constants[0], invoker, (MethodType) constants[2]);
        } else {
            made = LambdaMetafactory.altMetafactory(caller, name, capturing, constants);
        }
        MethodHandle factory = made.getTarget().bindTo(gated(real.asType(called), caller, id));
        if (type.parameterCount() == 0) {
            // A reference that captures nothing is the same object each time.
            return MethodHandles.constant(type.returnType(), factory.invoke());
        }
        return factory;
    }

    /** Returns a handle that always enters the gate, as that of a field may: it uses the real field where nothing else applies. */
    private MethodHandle entered(MethodType type, MethodHandles.Lookup caller, int id)
            throws ReflectiveOperationException {
        MethodHandle enter = MethodHandles.publicLookup()
                .findStatic(
                        table.gateClass(),
                        "enter",
                        MethodType.methodType(Object.class, Object[].class, MethodHandles.Lookup.class, int.class));
        return MethodHandles.insertArguments(enter, 1, caller, id)
                .asCollector(Object[].class, type.parameterCount())
                .asType(type);
    }

    private MethodHandle gated(MethodHandle real, MethodHandles.Lookup caller, int id)
            throws ReflectiveOperationException {
        MethodHandles.Lookup anyone = MethodHandles.publicLookup();
        MethodHandle isOpen =
                anyone.findStatic(table.gateClass(), "isOpen", MethodType.methodType(boolean.class, int.class));
        MethodHandle standIn = anyone.findStatic(
                table.gateClass(),
                "standIn",
                MethodType.methodType(Function.class, MethodHandles.Lookup.class, int.class));
        MethodHandle apply = anyone.findVirtual(Function.class, "apply", MethodType.genericMethodType(1));
        MethodType type = real.type();

        MethodHandle open = MethodHandles.foldArguments(apply, MethodHandles.insertArguments(standIn, 0, caller, id))
                .asCollector(Object[].class, type.parameterCount())
                .asType(type);
        return MethodHandles.guardWithTest(MethodHandles.insertArguments(isOpen, 0, id), open, real);
    }
}
