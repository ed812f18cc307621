package net.sf.surrogate.internal.written;

import java.util.List;
import net.sf.surrogate.internal.mock.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A receiver or an argument, as the test wrote it.
 *
 * @param matcher what it stands for, if the value is only a placeholder
 * @param elements those of a varargs array that was written spread; null for any other operand
 */
record Operand(
        @Nullable Object value,
        @Nullable Matcher matcher,
        @Nullable List<Operand> elements) {
    static Operand of(@Nullable Object value) {
        return new Operand(value, null, null);
    }

    /** Returns the operand in the form that {@code given} and {@code on} take. */
    @Nullable
    Object asGiven() {
        return matcher == null ? value : matcher;
    }
}
