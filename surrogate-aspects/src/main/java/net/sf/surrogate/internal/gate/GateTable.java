package net.sf.surrogate.internal.gate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;

/** Numbers the gates of this JVM, and answers for them. It holds names and no class. */
public final class GateTable implements IntFunction<Object> {
    private final ClassDefiner definer;
    private final Class<?> gateClass;
    private final Map<String, Integer> ids = new HashMap<>();
    private final IdentityHashMap<Object, Integer> hookNumbers = new IdentityHashMap<>();

    /**
     * The handlers, by gate number. Each is written before its id is handed out, and the array is published anew each
     * time.
     */
    @SuppressWarnings("VolatileArrayField")
    private volatile Object[] handlers = new Object[64];

    private final Links<LinkedGate> members = new Links<>();
    private final Links<FieldGate.Use> reads = new Links<>();

    public GateTable(ClassDefiner definer) throws ReflectiveOperationException {
        this.definer = definer;
        gateClass = definer.copyIntoJavaLang(Gate.class, CallInstruction.GATE);
        definer.open(gateClass.getDeclaredMethod("connect", int[].class, IntFunction.class, BiFunction.class))
                .invoke(null, LiveMockCounts.OF_JVM.bySlot(), this, new DynamicLinker(this));
    }

    /** Returns the JVM's name for the copy of {@link Gate} that gated code calls. */
    public String gateName() {
        return ClassFiles.nameOf(gateClass);
    }

    Class<?> gateClass() {
        return gateClass;
    }

    /**
     * Returns a gate's id. It stays when a class is gated again, so a method that still runs its old code keeps
     * working.
     */
    public int idOf(GateSpec spec) {
        CallKey key = CallKey.of(spec.key());
        return idOf(spec.identity(), key.slot(), id -> handlerOf(id, spec, key));
    }

    /** Returns the id of the gate at the top of any static initialiser that a test may suppress. */
    public int idOfInitialisers() {
        return idOf("<clinit>", 0, id -> new InitialiserGate());
    }

    /** Returns the id by which a hook in the JDK reaches its listener. */
    public synchronized int idOfHook(Object listener) {
        hookNumbers.putIfAbsent(listener, hookNumbers.size());
        return idOf("hook " + hookNumbers.get(listener), 0, id -> listener);
    }

    private synchronized int idOf(String identity, int slot, IntFunction<Object> handler) {
        Integer known = ids.get(identity);
        if (known != null) {
            return known;
        }
        int number = ids.size() + 1;
        if (number >>> (Integer.SIZE - CallKey.SLOT_BITS) != 0) {
            throw new IllegalStateException("this JVM has as many gates as it can number");
        }
        int id = (number << CallKey.SLOT_BITS) | slot;
        Object[] all = number < handlers.length ? handlers : Arrays.copyOf(handlers, 2 * number);
        all[number] = handler.apply(id);
        handlers = all;
        ids.put(identity, id);
        return id;
    }

    private GateHandler handlerOf(int id, GateSpec spec, CallKey key) {
        if (spec.isFirstUse()) {
            return new FirstUseGate();
        }
        if (spec.member().isOfField()) {
            return new FieldGate(spec, key, definer, reads);
        }
        if (spec.skipsConstructor()) {
            return new ConstructorGate(key);
        }
        return new MemberGate(id, spec, key, definer, members);
    }

    @Override
    public Object apply(int id) {
        return handlers[id >>> CallKey.SLOT_BITS];
    }
}
