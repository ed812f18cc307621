package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import net.sf.surrogate.internal.classfile.CallInstruction;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.scope.JvmState;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.standin.StandIns;
import org.objectweb.asm.Opcodes;

/** Numbers the gates of this JVM, and answers for them. It holds names and no class. */
public final class GateTable implements IntFunction<Object> {
    /** Puts every id beyond a short. So a class holds it as a constant, which can be changed in a cached copy. */
    private static final int FIRST_NUMBER = (Short.MAX_VALUE + 1) >> CallKey.SLOT_BITS;

    private final ClassDefiner definer;
    private final StandIns standIns;
    private final Class<?> gateClass;
    private final Map<String, Integer> ids = new HashMap<>();

    /** Written before the id is handed out, and republished each time. */
    @SuppressWarnings("VolatileArrayField")
    private volatile GateHandler[] handlers = new GateHandler[64];

    /** Linked gates are stored with their class, and so go when its loader does. */
    private final ClassValue<Map<Integer, LinkedGate>> linked = new ClassValue<>() {
        @Override
        protected Map<Integer, LinkedGate> computeValue(Class<?> gated) {
            return new ConcurrentHashMap<>();
        }
    };

    public GateTable(ClassDefiner definer, StandIns standIns) throws ReflectiveOperationException {
        this.definer = definer;
        this.standIns = standIns;
        gateClass = definer.copyIntoJavaLang(Gate.class, CallInstruction.GATE);
        definer.open(gateClass.getDeclaredMethod("connect", int[].class, IntFunction.class, BiFunction.class))
                .invoke(null, JvmState.LIVE_MOCKS.bySlot(), this, new DynamicLinker(this));
    }

    /** The JVM's name for the copy of {@link Gate} that gated code calls. */
    public String gateName() {
        return ClassFiles.nameOf(gateClass);
    }

    Class<?> gateClass() {
        return gateClass;
    }

    /** The same each time that a class is gated, so that a method that still runs its old code keeps working. */
    public synchronized int idOf(GateSpec spec) {
        Integer known = ids.get(spec.identity());
        if (known != null) {
            return known;
        }
        CallKey key = CallKey.of(spec.key());
        int id = nextId(key.slot());
        return add(spec.identity(), id, handlerOf(id, spec, key));
    }

    private GateHandler handlerOf(int id, GateSpec spec, CallKey key) {
        if (spec.member().opcode() == Opcodes.GETSTATIC) {
            return new FieldGate(spec, key, definer);
        }
        return spec.skipsConstructor() ? new ConstructorGate(key) : new MemberGate(id, spec, key, this);
    }

    /** The gate at the top of any static initialiser that a test may suppress. */
    public synchronized int idOfInitialisers() {
        Integer known = ids.get("<clinit>");
        return known != null ? known : add("<clinit>", nextId(0), new InitialiserGate());
    }

    private int nextId(int slot) {
        int number = ids.size() + FIRST_NUMBER;
        if (number >>> (Integer.SIZE - CallKey.SLOT_BITS) != 0) {
            throw new IllegalStateException("this JVM has as many gates as it can number");
        }
        return (number << CallKey.SLOT_BITS) | slot;
    }

    private int add(String identity, int id, GateHandler handler) {
        int number = id >>> CallKey.SLOT_BITS;
        GateHandler[] all = number < handlers.length ? handlers : Arrays.copyOf(handlers, 2 * number);
        all[number] = handler;
        handlers = all;
        ids.put(identity, id);
        return id;
    }

    @Override
    public Object apply(int id) {
        return handlers[id >>> CallKey.SLOT_BITS];
    }

    /** The gate as one loader's copy of its class has it. */
    LinkedGate link(int id, MethodHandles.Lookup caller) {
        Map<Integer, LinkedGate> ofClass = linked.get(caller.lookupClass());
        LinkedGate known = ofClass.get(id);
        if (known != null) {
            return known;
        }
        // Outside the map's lock, because it loads classes.
        LinkedGate created = new LinkedGate(id, ((MemberGate) apply(id)).spec(), caller, standIns, definer);
        return Objects.requireNonNullElse(ofClass.putIfAbsent(id, created), created);
    }
}
