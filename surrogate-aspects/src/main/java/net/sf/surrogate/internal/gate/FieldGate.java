package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** The gate before a read or a write of a static field. The JIT cannot fold it away, as it does a final field itself. */
public final class FieldGate extends SubstituteGate implements Links.Linkable<FieldGate.Use> {
    private final GateSpec spec;
    private final ClassDefiner definer;
    private final Links<Use> links;

    /** What a test gives the readers of a field. */
    public record Value(Field field, @Nullable Object value) implements Substitute {
        @Override
        public Object subject() {
            return field;
        }

        @Override
        public List<CallKey> keys() {
            return Lists.of(CallKey.of(keyOf(field.getName())));
        }

        @Override
        public String describe(CallKey key) {
            return "A read of " + PrivateFields.nameOf(field);
        }
    }

    /** The field that the instruction means in one loader's copy of its class. */
    record Use(Field field, MethodHandle getter, Class<?> namedOn) {}

    FieldGate(GateSpec spec, CallKey key, ClassDefiner definer, Links<Use> links) {
        super(key);
        this.spec = spec;
        this.definer = definer;
        this.links = links;
    }

    /** Returns the key of a field's gates. It names no class, because a reader may name the field on any subtype. */
    public static String keyOf(String fieldName) {
        return "static " + fieldName;
    }

    /** Opens also for a field that may be in a store, since which one holds it is known only once its class is initialised. */
    @Override
    public boolean test(@Nullable Object receiver) {
        return super.test(receiver) || FreshClass.mayOwn(key);
    }

    @Override
    public @Nullable Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        Use use = links.of(this, caller);
        Field field = use.field();
        boolean reads = operands.length == 0;
        if (reads && CurrentScope.get().substitutes().get(field) instanceof Value given && !MocksOff.isInEffect()) {
            return given.value();
        }
        StaticStore store = FreshClass.storeOf(field);
        try {
            if (reads) {
                return store == null ? use.getter().invoke() : store.read(field);
            }
            if (store == null) {
                caller.findStaticSetter(use.namedOn(), field.getName(), field.getType())
                        .invoke(operands[0]);
            } else {
                store.write(field, operands[0]);
            }
            return null;
        } catch (Throwable failure) {
            throw Failures.undeclared(failure);
        }
    }

    @Override
    public Use link(MethodHandles.Lookup caller) {
        CallInstruction use = spec.member();
        ClassLoader loader = caller.lookupClass().getClassLoader();
        MethodType signature = MethodType.fromMethodDescriptorString(use.descriptor(), loader);
        Class<?> type = signature.parameterCount() == 0 ? signature.returnType() : signature.parameterType(0);
        if (spec.castsAside()) {
            ResultCast.define(type, definer);
        }
        try {
            Class<?> owner = Class.forName(use.owner().replace('/', '.'), false, loader);
            MethodHandle getter = caller.findStaticGetter(owner, use.name(), type);
            return new Use(MethodHandles.reflectAs(Field.class, getter), getter, owner);
        } catch (ReflectiveOperationException missing) {
            throw Failures.undeclared(missing);
        }
    }
}
