package net.sf.surrogate.it.kit;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.JRE;

/** What the tests need of later Java versions, since they also run on Java 8. */
public final class Java8 {
    /** Whether the JVM's {@code NullPointerException}s say what was null. */
    public static final boolean NAMES_NULLS = JRE.currentVersionNumber() >= 15;

    private Java8() {}

    /** Makes a map from a key, its value, the next key, and so on. */
    @SuppressWarnings("unchecked")
    public static <K, V> Map<K, V> mapOf(K key, V value, Object... more) {
        Map<K, V> map = new LinkedHashMap<>();
        map.put(key, value);
        for (int i = 0; i < more.length; i += 2) {
            map.put((K) more[i], (V) more[i + 1]);
        }
        return map;
    }

    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }

    /** Returns the top-level class in which a class is declared. */
    public static Class<?> topLevelOf(Class<?> type) {
        return type.getEnclosingClass() == null ? type : topLevelOf(type.getEnclosingClass());
    }
}
