package net.sf.surrogate.internal.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a misspelt one most likely meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns a sentence such as ' Did you mean "send"?', or nothing when there are no candidates. */
    public static String suggestion(String typed, Collection<String> candidates) {
        return candidates.stream()
                .min(Comparator.<String>comparingInt(candidate -> distance(typed, candidate))
                        .thenComparing(Comparator.naturalOrder()))
                .map(nearest -> " Did you mean \"" + nearest + "\"?")
                .orElse("");
    }

    /** Returns the Levenshtein distance, ignoring case. */
    public static int distance(String typed, String candidate) {
        String from = typed.toLowerCase(Locale.ROOT);
        String to = candidate.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int cost = from.charAt(i) == to.charAt(j - 1) ? 0 : 1;
                int replaced = diagonal + cost;
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
