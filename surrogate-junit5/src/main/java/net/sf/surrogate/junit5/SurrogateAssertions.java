package net.sf.surrogate.junit5;

import net.sf.surrogate.core.ArgMatcher;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Values;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.recursive.comparison.RecursiveComparator;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.jspecify.annotations.Nullable;

/** AssertJ's entry points, and those for mocks. One static import of {@code assertThat} serves both. */
public class SurrogateAssertions extends Assertions {
    /** For a project's own entry point that extends this one. */
    protected SurrogateAssertions() {}

    /**
     * Starts assertions on the calls that a mock has had.
     *
     * @param actual the mock
     * @return the assertions
     */
    public static MockMethodAssert assertThat(MockMethod actual) {
        return new MockMethodAssert(actual);
    }

    /**
     * Starts assertions on the calls that a group's mocks have had.
     *
     * @param actual the group
     * @return the assertions
     */
    public static MockGroupAssert assertThat(MockGroup actual) {
        return new MockGroupAssert(actual);
    }

    /**
     * Matches an argument by AssertJ's recursive comparison, so that it needs no {@code equals}.
     *
     * @param expected an object with the expected field values
     * @return the matcher
     */
    public static ArgMatcher sameFieldsAs(@Nullable Object expected) {
        Matcher matcher = new Matcher(
                expected != null && expected.getClass().isArray() ? expected.getClass() : Object.class,
                actual -> hasSameFields(actual, expected),
                () -> "<same fields as " + Values.describe(expected) + ">");
        return Args.matching(Object.class, matcher);
    }

    private static boolean hasSameFields(@Nullable Object actual, @Nullable Object expected) {
        return new RecursiveComparator(new RecursiveComparisonConfiguration()).compare(actual, expected) == 0;
    }
}
