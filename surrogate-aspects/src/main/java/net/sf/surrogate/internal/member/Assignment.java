package net.sf.surrogate.internal.member;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.internal.jdk.Lists;
import org.jspecify.annotations.Nullable;

/** Java's assignment of a value to a type, with only those widenings that lose nothing. */
public final class Assignment {
    private static final List<Class<?>> WIDENING_ORDER =
            Lists.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

    private static final Map<Class<?>, Class<?>> BOXES = new HashMap<>();

    static {
        BOXES.put(void.class, Void.class);
        BOXES.put(boolean.class, Boolean.class);
        BOXES.put(char.class, Character.class);
        BOXES.put(byte.class, Byte.class);
        BOXES.put(short.class, Short.class);
        BOXES.put(int.class, Integer.class);
        BOXES.put(long.class, Long.class);
        BOXES.put(float.class, Float.class);
        BOXES.put(double.class, Double.class);
    }

    private Assignment() {}

    public static boolean fits(@Nullable Object value, Class<?> type) {
        return value == null ? !type.isPrimitive() : boxed(type).isInstance(widened(value, type));
    }

    /** Returns the value widened to the type, or unchanged where no exact widening exists. */
    public static @Nullable Object widened(@Nullable Object value, Class<?> type) {
        if (value == null || boxed(type).isInstance(value)) {
            return value;
        }
        Class<?> target = boxed(type);
        int to = WIDENING_ORDER.indexOf(target);
        if (value instanceof Character character && to >= WIDENING_ORDER.indexOf(Integer.class)) {
            return widened((int) character, type);
        }
        int from = WIDENING_ORDER.indexOf(value.getClass());
        if (from < 0 || to <= from) {
            return value;
        }
        Number number = (Number) value;
        Number wide = convert(number, target);
        boolean rounded = !(number instanceof Float)
                && (wide instanceof Float || wide instanceof Double)
                && new BigDecimal(wide.doubleValue()).compareTo(BigDecimal.valueOf(number.longValue())) != 0;
        return rounded ? value : wide;
    }

    private static Number convert(Number number, Class<?> target) {
        if (target == Short.class) {
            return number.shortValue();
        } else if (target == Integer.class) {
            return number.intValue();
        } else if (target == Long.class) {
            return number.longValue();
        } else if (target == Float.class) {
            return number.floatValue();
        }
        return number.doubleValue();
    }

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? BOXES.getOrDefault(type, type) : type;
    }

    public static Class<?> unboxed(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType();
    }

    /**
     * Undoes what javac does to the argument of an {@code Object...} method: a bare null and a {@code String[]} both
     * arrive as the array itself.
     */
    public static @Nullable Object[] asWritten(@Nullable Object @Nullable [] given, List<Class<?>> parameterTypes) {
        if (given == null) {
            return new Object[parameterTypes.isEmpty() ? 0 : 1];
        }
        boolean oneArray = given.getClass() != Object[].class
                && parameterTypes.size() == 1
                && parameterTypes.get(0).isInstance(given)
                && (parameterTypes.get(0).isArray() || given.length != 1);
        return oneArray ? new Object[] {given} : Arrays.copyOf(given, given.length, Object[].class);
    }
}
