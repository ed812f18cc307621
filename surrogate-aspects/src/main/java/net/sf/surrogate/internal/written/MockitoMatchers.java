package net.sf.surrogate.internal.written;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mockito.MockitoMatcher;
import org.jspecify.annotations.Nullable;

/** Turns Mockito's matchers and captors into Surrogate's. */
final class MockitoMatchers {
    private MockitoMatchers() {}

    /** Returns the matcher of one argument. */
    static Matcher of(MockitoMatcher theirs) {
        Predicate<@Nullable Object> condition = theirs.isCaptor() ? new Captor(theirs) : theirs::matches;
        return new Matcher(Object.class, condition, theirs::toString);
    }

    /**
     * Returns the matcher of a varargs array, for a matcher that stands alone in its place. Mockito decides by the
     * matcher whether that is about the array, about one element, or about each.
     *
     * @param asArray whether the compiler took it for the array, as it does where its type allows
     */
    static Matcher ofVarargs(MockitoMatcher theirs, Class<?> arrayType, boolean asArray) {
        if (asArray && theirs.isAny()) {
            return new Matcher(Object.class, Matcher.ANY.condition(), theirs::toString);
        }
        // Mockito would try a matcher that is written for arrays on an element, where it can never match.
        boolean isForArrays = asArray && !theirs.isCaptor() && !theirs.testsForNull();
        if (isForArrays || theirs.takesArray(arrayType)) {
            return of(theirs);
        }
        boolean anyNumber = theirs.takesEachVararg();
        Predicate<@Nullable Object> condition = array -> {
            List<@Nullable Object> elements = elementsOf(array);
            return (anyNumber || elements.size() == 1) && elements.stream().allMatch(theirs::matches);
        };
        return of(theirs).with(Object.class, condition, MockitoMatchers::elementsOf);
    }

    /** Returns the varargs one by one. Mockito takes null in place of the array for one null. */
    private static List<@Nullable Object> elementsOf(@Nullable Object array) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (array == null) {
            elements.add(null);
        }
        for (int i = 0; array != null && i < Array.getLength(array); i++) {
            elements.add(Array.get(array, i));
        }
        return elements;
    }

    private record Captor(MockitoMatcher theirs) implements Matcher.Capturing {
        @Override
        public boolean test(@Nullable Object argument) {
            return theirs.matches(argument);
        }

        @Override
        public void capture(@Nullable Object argument) {
            theirs.capture(argument);
        }
    }
}
