package net.sf.surrogate.migrate.internal.jdk;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Methods that Java 8 lacks. */
public final class Backports {
    private Backports() {}

    /** Returns the value, or the fallback in place of null. */
    public static <T> T orElse(@Nullable T value, T fallback) {
        return value != null ? value : fallback;
    }

    public static <T> Stream<T> stream(Optional<T> value) {
        return value.map(Stream::of).orElseGet(Stream::empty);
    }

    /** Lists the first element, the one that follows from it, and so on up to a null. */
    public static <T> List<T> chain(@Nullable T first, Function<T, @Nullable T> next) {
        List<T> all = new ArrayList<>();
        for (T link = first; link != null; link = next.apply(link)) {
            all.add(link);
        }
        return all;
    }

    /** Returns the elements before the first that fails the test. */
    public static <T> List<T> takeWhile(List<T> all, Predicate<T> test) {
        int end = 0;
        while (end < all.size() && test.test(all.get(end))) {
            end++;
        }
        return all.subList(0, end);
    }

    /** Counts the leading elements that two lists have in common. */
    public static int commonStart(List<?> one, List<?> other) {
        int count = 0;
        while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
            count++;
        }
        return count;
    }

    /** Counts the characters of white space at the start of a text. */
    public static int leadingSpace(String text) {
        int count = 0;
        while (count < text.length() && Character.isWhitespace(text.charAt(count))) {
            count++;
        }
        return count;
    }

    public static Stream<String> lines(String text) {
        return new BufferedReader(new StringReader(text)).lines();
    }

    public static Stream<MatchResult> matches(Pattern pattern, String text) {
        Stream.Builder<MatchResult> all = Stream.builder();
        for (Matcher matcher = pattern.matcher(text); matcher.find(); ) {
            all.add(matcher.toMatchResult());
        }
        return all.build();
    }

    /** Replaces each match with the very text that the function gives for it. */
    public static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Matcher matcher = pattern.matcher(text); matcher.find(); done = matcher.end()) {
            result.append(text, done, matcher.start()).append(replacement.apply(matcher));
        }
        return result.append(text, done, text.length()).toString();
    }

    public static Set<String> setOf(String... elements) {
        Set<String> all = new HashSet<>();
        Collections.addAll(all, elements);
        return Collections.unmodifiableSet(all);
    }

    /** Makes a map from a key, its value, the next key, and so on. */
    public static Map<String, String> mapOf(String... keysAndValues) {
        Map<String, String> all = new HashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            all.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return Collections.unmodifiableMap(all);
    }
}
