package net.sf.surrogate.internal.gate;

import java.lang.invoke.MethodHandles;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind one gate. {@code test} says whether it is open for this thread and receiver, and {@code apply} is
 * what the open gate does with its operands.
 */
public interface GateHandler
        extends Predicate<@Nullable Object>, BiFunction<MethodHandles.Lookup, @Nullable Object[], @Nullable Object> {}
