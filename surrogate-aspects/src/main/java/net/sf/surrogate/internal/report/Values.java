package net.sf.surrogate.internal.report;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders any value as short text, whatever its size, cycles or {@code toString}. */
public final class Values {
    private static final int MAX_CHARS = 120;
    private static final int MAX_ELEMENTS = 10;
    private static final int MAX_DEPTH = 3;
    private static final int CONTEXT = 20;
    private static final int MAX_DIFF_CHARS = 10_000;

    private static volatile Function<Object, @Nullable String> names = object -> null;

    private Values() {}

    /** Sets what names mock objects, whose own {@code toString} may be the JDK's. It gives null for any other object. */
    public static void nameObjectsBy(Function<Object, @Nullable String> mockObjects) {
        names = mockObjects;
    }

    /** Tells whether the value is a mock object, on which only {@code ==} is safe. */
    public static boolean isMockObject(@Nullable Object value) {
        return value != null && names.apply(value) != null;
    }

    public static String describe(@Nullable Object value) {
        return describe(value, 0);
    }

    /** Describes an argument list, in parentheses. */
    public static String describeAll(@Nullable Object[] values) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (Object value : values) {
            list.add(describe(value));
        }
        return list.toString();
    }

    /**
     * Shows two long texts around the place where they first differ. It is empty where their own descriptions show that.
     *
     * @param wanted the whole text of what was wanted, as {@link #inFull} gives it
     */
    public static String firstDifference(String wanted, @Nullable Object value) {
        String actual = inFull(value);
        int at = 0;
        while (at < Math.min(wanted.length(), actual.length()) && wanted.charAt(at) == actual.charAt(at)) {
            at++;
        }
        String shown = describe(value);
        boolean isCutBefore = at > MAX_CHARS - CONTEXT || (shown.endsWith(" in all]") && at > 2 * MAX_ELEMENTS);
        if (!isCutBefore || wanted.equals(actual)) {
            return "";
        }
        return "has " + around(actual, at) + " in place of " + around(wanted, at);
    }

    private static String around(String text, int at) {
        int start = Math.max(0, at - CONTEXT);
        int end = Math.min(text.length(), at + 2 * CONTEXT);
        return (start > 0 ? "..." : "") + text.substring(start, end) + (end < text.length() ? "..." : "");
    }

    /** Returns the value's text on one line, and does not cut it. */
    public static String inFull(@Nullable Object value) {
        try {
            if (value == null || value instanceof Character || isMockObject(value)) {
                return describe(value);
            }
            if (value.getClass().isArray()) {
                String nested = Arrays.deepToString(new Object[] {value});
                return onOneLine(nested.substring(1, nested.length() - 1));
            }
            return onOneLine(value instanceof String ? "\"" + value + "\"" : String.valueOf(value.toString()));
        } catch (Throwable failure) {
            return describe(value);
        }
    }

    /** Describes the value and its class, for a message about types. */
    public static String describeWithType(@Nullable Object value) {
        return value == null ? "null" : describe(value) + " (" + nameOf(value.getClass()) + ")";
    }

    /** Returns what an IDE may diff: the value itself where printing it is safe, else its description. */
    static @Nullable Object forDiff(@Nullable Object value) {
        boolean plain = value == null
                || value instanceof Boolean
                || value instanceof Character
                || (value instanceof Number && isJdk(value))
                || (value instanceof String text && text.length() <= MAX_DIFF_CHARS);
        return plain ? value : describe(value);
    }

    /** Returns the simple name, or the binary name's last part for a class that has none. */
    public static String nameOf(Class<?> type) {
        String name = type.getSimpleName();
        return name.isEmpty() ? type.getName().substring(type.getName().lastIndexOf('.') + 1) : name;
    }

    /** Joins a number and a noun, as in "1 time" and "2 times". */
    public static String counted(long count, String noun) {
        String ending = count == 1 ? "" : "s";
        return count + " " + noun + ending;
    }

    private static String describe(@Nullable Object value, int depth) {
        if (value == null) {
            return "null";
        }
        String name = names.apply(value);
        if (name != null) {
            return name;
        }
        try {
            if (value instanceof String text) {
                return shorten(text, "\"");
            }
            if (value instanceof Character) {
                return "'" + value + "'";
            }
            if (value.getClass().isArray()) {
                int length = Array.getLength(value);
                return elements(IntStream.range(0, length).mapToObj(i -> Array.get(value, i)), length, depth);
            }
            if (value instanceof Collection<?> collection && isJdk(value)) {
                return elements(collection.stream(), collection.size(), depth);
            }
            if (value instanceof Map<?, ?> map && isJdk(value)) {
                return elements(map.entrySet().stream(), map.size(), depth);
            }
            if (value instanceof Map.Entry<?, ?> entry && depth > 0 && depth <= MAX_DEPTH) {
                return describe(entry.getKey(), depth + 1) + "=" + describe(entry.getValue(), depth + 1);
            }
            return shorten(String.valueOf(value.toString()), "");
        } catch (Throwable failure) {
            return "<" + nameOf(value.getClass()) + " whose toString() threw " + nameOf(failure.getClass()) + ">";
        }
    }

    private static String elements(Stream<?> elements, int size, int depth) {
        if (depth >= MAX_DEPTH) {
            return "[...]";
        }
        StringJoiner list = new StringJoiner(", ", "[", "]");
        Iterator<?> rest = elements.iterator();
        for (int shown = 0; rest.hasNext() && shown < MAX_ELEMENTS && list.length() < MAX_CHARS; shown++) {
            list.add(describe(rest.next(), depth + 1));
        }
        if (rest.hasNext()) {
            list.add("... " + size + " in all");
        }
        return list.toString();
    }

    private static String shorten(String text, String quote) {
        if (text.length() <= MAX_CHARS) {
            return quote + onOneLine(text) + quote;
        }
        int end = Character.isHighSurrogate(text.charAt(MAX_CHARS - 1)) ? MAX_CHARS - 1 : MAX_CHARS;
        return quote + onOneLine(text.substring(0, end)) + "..." + quote + " (" + text.length() + " characters)";
    }

    private static String onOneLine(String text) {
        return text.replace("\n", "\\n").replace("\r", "\\r");
    }

    private static boolean isJdk(Object value) {
        return value.getClass().getClassLoader() == null;
    }
}
