package net.sf.surrogate.internal.gate;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/**
 * The only class that a gate names. What runs is a copy in {@code java.lang}, which every class loader and module
 * can see, and which a child-first loader cannot load again. So it uses the JDK's types alone, and has no lambda or
 * nested class.
 */
public final class Gate {
    private static final int SLOT_MASK = (1 << CallKey.SLOT_BITS) - 1;

    /** The counts of live mocks, by slot. It is volatile, so that a compiled loop reads its count each time round. */
    @SuppressWarnings({"VolatileArrayField", "NullAway.Init"})
    private static volatile int[] counts;

    @SuppressWarnings("NullAway.Init")
    private static IntFunction<Object> handlers;

    @SuppressWarnings("NullAway.Init")
    private static BiFunction<MethodHandles.Lookup, Object[], CallSite> linker;

    private Gate() {}

    static void connect(
            int[] liveMocks, IntFunction<Object> byId, BiFunction<MethodHandles.Lookup, Object[], CallSite> dynamic) {
        handlers = byId;
        linker = dynamic;
        counts = liveMocks;
    }

    /** Tells whether a gate is open for this thread. The id's low bits are the slot of its member's count. */
    public static boolean isOpen(int id) {
        return counts[id & SLOT_MASK] != 0 && isOpenHere(null, id);
    }

    public static boolean isOpen(Object receiver, int id) {
        return counts[id & SLOT_MASK] != 0 && isOpenHere(receiver, id);
    }

    @SuppressWarnings("unchecked")
    private static boolean isOpenHere(@Nullable Object receiver, int id) {
        return ((Predicate<@Nullable Object>) handlers.apply(id)).test(receiver);
    }

    @SuppressWarnings("unchecked")
    public static @Nullable Object enter(@Nullable Object[] operands, MethodHandles.Lookup caller, int id) {
        return ((BiFunction<MethodHandles.Lookup, @Nullable Object[], @Nullable Object>) handlers.apply(id))
                .apply(caller, operands);
    }

    /** Tells a hook in the JDK that its method has reached it. */
    @SuppressWarnings("unchecked")
    public static void tell(@Nullable Object receiver, int id) {
        ((Consumer<@Nullable Object>) handlers.apply(id)).accept(receiver);
    }

    /** Asks a hook in the JDK what its method is to return. */
    @SuppressWarnings("unchecked")
    public static @Nullable Object ask(@Nullable Object result, @Nullable Object[] operands, int id) {
        return ((BiFunction<@Nullable Object, @Nullable Object[], @Nullable Object>) handlers.apply(id))
                .apply(result, operands);
    }

    /** Returns the stand-in of a gate that has just opened. The gate calls that itself, which keeps the stack short. */
    @SuppressWarnings({"unchecked", "NullAway"})
    public static Function<Object, @Nullable Object> standIn(MethodHandles.Lookup caller, int id) {
        return (Function<Object, @Nullable Object>) enter(null, caller, id);
    }

    /**
     * Stores one operand, and returns the array. The value comes first, so that a gate can empty the operand stack into
     * the array with no variable.
     */
    public static @Nullable Object[] put(@Nullable Object value, @Nullable Object[] operands, int index) {
        operands[index] = value;
        return operands;
    }

    public static @Nullable Object[] put(boolean value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(char value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(byte value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(short value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(int value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(long value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(float value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    public static @Nullable Object[] put(double value, @Nullable Object[] operands, int index) {
        return put((Object) value, operands, index);
    }

    /** Links a method reference. The constants are {@code LambdaMetafactory}'s, and then the gate's id. */
    public static CallSite metafactory(MethodHandles.Lookup caller, String name, MethodType type, Object... constants) {
        return linker.apply(caller, new Object[] {name, type, constants});
    }

    public static CallSite altMetafactory(
            MethodHandles.Lookup caller, String name, MethodType type, Object... constants) {
        return metafactory(caller, name, type, constants);
    }

    /** Links a call in a method that has no room for a branch. */
    public static CallSite call(MethodHandles.Lookup caller, String name, MethodType type, int id) {
        return metafactory(caller, name, type, id);
    }
}
