package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.List;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** The gate before a read of a static final field. The JIT cannot fold it away, as it does the field itself. */
public final class FieldGate extends SubstituteGate implements Links.Linkable<FieldGate.Read> {
    private final GateSpec spec;
    private final ClassDefiner definer;
    private final Links<Read> links;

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
    record Read(Field field, MethodHandle real) {}

    FieldGate(GateSpec spec, CallKey key, ClassDefiner definer, Links<Read> links) {
        super(key);
        this.spec = spec;
        this.definer = definer;
        this.links = links;
    }

    /** Returns the key of a field's gates. It names no class, because a reader may name the field on any subtype. */
    public static String keyOf(String fieldName) {
        return "static " + fieldName;
    }

    @Override
    public @Nullable Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        Read read = links.of(this, caller);
        if (CurrentScope.get().substitutes().get(read.field()) instanceof Value given) {
            return given.value();
        }
        try {
            return read.real().invoke();
        } catch (Throwable failure) {
            throw Failures.undeclared(failure);
        }
    }

    @Override
    public Read link(MethodHandles.Lookup caller) {
        CallInstruction read = spec.member();
        ClassLoader loader = caller.lookupClass().getClassLoader();
        Class<?> type =
                MethodType.fromMethodDescriptorString(read.descriptor(), loader).returnType();
        if (spec.castsAside()) {
            ResultCast.define(type, definer);
        }
        try {
            Class<?> owner = Class.forName(read.owner().replace('/', '.'), false, loader);
            MethodHandle real = caller.findStaticGetter(owner, read.name(), type);
            return new Read(MethodHandles.reflectAs(Field.class, real), real);
        } catch (ReflectiveOperationException missing) {
            throw Failures.undeclared(missing);
        }
    }
}
