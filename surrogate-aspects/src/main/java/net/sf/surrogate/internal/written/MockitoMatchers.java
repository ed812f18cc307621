package net.sf.surrogate.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Turns the matchers and captors that Mockito's methods leave on this thread into Surrogate's. */
final class MockitoMatchers {
    private MockitoMatchers() {}

    /** Takes this thread's matchers, oldest first. Mockito is left with none. */
    static List<Matcher> take() {
        List<Matcher> matchers = new ArrayList<>(0);
        for (Object theirs : MockitoProbe.takeMatchers()) {
            Predicate<@Nullable Object> condition;
            if (MockitoProbe.isCaptor(theirs)) {
                condition = new Captor(theirs);
            } else {
                condition = argument -> MockitoProbe.matches(theirs, argument);
            }
            matchers.add(new Matcher(Object.class, condition, () -> Values.describe(theirs)));
        }
        return matchers;
    }

    private record Captor(Object theirs) implements Matcher.Capturing {
        @Override
        public boolean test(@Nullable Object argument) {
            return MockitoProbe.matches(theirs, argument);
        }

        @Override
        public void capture(@Nullable Object argument) {
            MockitoProbe.capture(theirs, argument);
        }
    }
}
