package net.sf.surrogate.junit5;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Values;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonDifferenceCalculator;
import org.jspecify.annotations.Nullable;

/** The condition of {@link SurrogateAssertions#sameFieldsAs}, which names the fields that differ. */
record SameFields(@Nullable Object expected) implements Matcher.Explaining {
    private static final int NAMED = 3;
    private static final int MOST_CHARS = 300;

    @Override
    public boolean test(@Nullable Object actual) {
        if (actual == null || expected == null) {
            return actual == null && expected == null;
        }
        return differences(actual, expected).isEmpty();
    }

    @Override
    public String explain(@Nullable Object actual) {
        if (actual == null || expected == null) {
            return "";
        }
        List<?> differences = differences(actual, expected);
        String others = differences.size() > NAMED ? ", and " + (differences.size() - NAMED) + " more" : "";
        return differences.stream()
                .limit(NAMED)
                .map(SameFields::describe)
                .collect(Collectors.joining(", and ", "has ", others));
    }

    private static List<?> differences(Object actual, Object expected) {
        try {
            return RecursiveComparison.differences(actual, expected);
        } catch (NoClassDefFoundError beforeAssertJ312) {
            return differencesInOldAssertJ(actual, expected);
        }
    }

    @SuppressWarnings({"deprecation", "InlineMeInliner"})
    private static List<?> differencesInOldAssertJ(Object actual, Object expected) {
        try {
            Assertions.assertThat(actual).isEqualToComparingFieldByFieldRecursively(expected);
            return Lists.of();
        } catch (AssertionError differs) {
            return Lists.of(differs);
        }
    }

    private static String describe(Object difference) {
        if (!(difference instanceof AssertionError old)) {
            return RecursiveComparison.describe(difference);
        }
        String text = String.valueOf(old.getMessage())
                .replaceFirst("(?s).*?Path to", "a path to")
                .replaceAll("\\s+", " ");
        return text.substring(0, Math.min(text.length(), MOST_CHARS));
    }

    /** Holds what needs AssertJ 3.12, so that the class around it loads without that. */
    private static final class RecursiveComparison {
        static List<?> differences(Object actual, Object expected) {
            return new RecursiveComparisonDifferenceCalculator()
                    .determineDifferences(actual, expected, new RecursiveComparisonConfiguration());
        }

        /** Describes a difference from its fields, since its getters have changed from version to version. */
        static String describe(Object difference) {
            String path = Whitebox.getInternalState(difference, "concatenatedPath");
            Object actual = Whitebox.getInternalState(difference, "actual");
            Object expected = Whitebox.getInternalState(difference, "expected");
            String cut = Values.firstDifference(Values.inFull(expected), actual).replaceFirst("has ", "");
            String values = cut.isEmpty() ? Values.describe(actual) + " in place of " + Values.describe(expected) : cut;
            return path.isEmpty() ? values : path + " = " + values;
        }
    }
}
