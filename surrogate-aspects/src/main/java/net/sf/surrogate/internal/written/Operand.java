package net.sf.surrogate.internal.written;

import java.util.List;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mockito.MockitoMatcher;
import org.jspecify.annotations.Nullable;

/** A receiver or an argument, as the test wrote it. */
sealed interface Operand {
    /** Returns what the lambda passed. That is only a placeholder for a matcher, and null for a link that gave nothing. */
    @Nullable
    Object value();

    /** Tells whether a matcher stands for the operand, or for one of its elements. */
    default boolean hasMatcher() {
        return false;
    }

    /** How the lambda came by a value, which tells whether the code under test can have the same object. */
    enum Making {
        /** It is a constant, or was in a variable or a field. */
        READ,
        /** The lambda got it in a way that may give another object each time. */
        COMPUTED,
        /** It may be a factory's new object that has no {@code equals}, or may hold such a one that the lambda made. */
        MAYBE_UNEQUAL,
        /** The lambda made it, it has no {@code equals}, and the lambda gave it to nothing else. */
        UNEQUAL
    }

    record Value(@Nullable Object value, Making making) implements Operand {}

    /**
     * A matcher.
     *
     * @param mockitos the same matcher as Mockito has it; null for one of Surrogate's
     */
    record Matching(
            @Nullable Object value,
            Matcher matcher,
            @Nullable MockitoMatcher mockitos) implements Operand {
        @Override
        public boolean hasMatcher() {
            return true;
        }
    }

    /** The array of varargs that were written one by one. */
    record Spread(Object value, List<Operand> elements) implements Operand {
        @Override
        public boolean hasMatcher() {
            return elements.stream().anyMatch(Operand::hasMatcher);
        }
    }

    /**
     * The result of an earlier link.
     *
     * @param value what the link gave while the call was written; null if it gave nothing, or was not run
     * @param failure what it threw then
     * @param wantsObject whether its mock would give null for want of an outcome, so that a stub is to give it a mock object
     */
    record Result(
            @Nullable Object value, Link link, @Nullable Exception failure, boolean wantsObject) implements Operand {
        Result(@Nullable Object value, Link link, @Nullable Exception failure) {
            this(value, link, failure, false);
        }
    }
}
