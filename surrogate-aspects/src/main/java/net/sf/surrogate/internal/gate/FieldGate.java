package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.List;
import net.sf.surrogate.internal.access.PrivateFields;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The gate before a read of a static final field. The JIT cannot fold it away, as it does the field itself. */
public final class FieldGate extends SubstituteGate {
    private final GateSpec spec;
    private final ClassDefiner definer;
    private WeakReference<@Nullable Resolved> last = new WeakReference<>(null);

    /** What a test gives the readers of a field. */
    public record Value(Field field, @Nullable Object value) implements Substitute {
        @Override
        public Object subject() {
            return field;
        }

        @Override
        public List<CallKey> keys() {
            return List.of(CallKey.of(keyOf(field.getName())));
        }

        @Override
        public String describe(CallKey key) {
            return "A read of " + PrivateFields.nameOf(field);
        }
    }

    /** The field that the instruction means in one loader's copy of its class. */
    private record Resolved(Class<?> reader, Field field, MethodHandle real) {}

    FieldGate(GateSpec spec, CallKey key, ClassDefiner definer) {
        super(key);
        this.spec = spec;
        this.definer = definer;
    }

    /** It has no class, because a reader may name the field on any subtype. */
    public static String keyOf(String fieldName) {
        return "static " + fieldName;
    }

    @Override
    public @Nullable Object apply(MethodHandles.Lookup caller, @Nullable Object[] operands) {
        try {
            Resolved read = last.get();
            if (read == null || read.reader() != caller.lookupClass()) {
                read = resolve(caller);
                last = new WeakReference<>(read);
            }
            return ScopeHolder.current().substitutes().get(read.field()) instanceof Value given
                    ? given.value()
                    : read.real().invoke();
        } catch (Throwable failure) {
            throw Failures.undeclared(failure);
        }
    }

    private Resolved resolve(MethodHandles.Lookup caller) throws ReflectiveOperationException {
        CallInstruction read = spec.member();
        ClassLoader loader = caller.lookupClass().getClassLoader();
        Class<?> type =
                MethodType.fromMethodDescriptorString(read.descriptor(), loader).returnType();
        if (spec.castsAside()) {
            ResultCast.define(type, definer);
        }
        Class<?> owner = Class.forName(read.owner().replace('/', '.'), false, loader);
        MethodHandle real = caller.findStaticGetter(owner, read.name(), type);
        return new Resolved(caller.lookupClass(), MethodHandles.reflectAs(Field.class, real), real);
    }
}
