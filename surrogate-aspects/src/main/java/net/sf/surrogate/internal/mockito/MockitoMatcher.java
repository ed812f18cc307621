package net.sf.surrogate.internal.mockito;

import java.lang.reflect.Method;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** A matcher or captor of Mockito's, which means what it does in the version that is present. */
public final class MockitoMatcher {
    private static final @Nullable Method TYPE_SAFE =
            MockitoProbe.find("internal.invocation.TypeSafeMatching", "matchesTypeSafe");
    private static final @Nullable Method APPLY = MockitoProbe.find(
            "internal.invocation.ArgumentMatcherAction", "apply", MockitoProbe.matcherType(), Object.class);
    private static final @Nullable Method CAPTURE =
            MockitoProbe.find("internal.matchers.CapturesArguments", "captureFrom", Object.class);

    /** What tells a matcher's meaning in the place of varargs. Each version has only some of it. */
    private static final class Varargs {
        static final @Nullable Method TYPE = MockitoProbe.find("ArgumentMatcher", "type");
        static final @Nullable Class<?> FOR_EACH = MockitoProbe.type("internal.matchers.VarargMatcher");
        static final @Nullable Method HAMCREST_FOR_EACH =
                MockitoProbe.find("internal.hamcrest.HamcrestArgumentMatcher", "isVarargMatcher");
    }

    final Object theirs;

    MockitoMatcher(Object theirs) {
        this.theirs = theirs;
    }

    /** Tells whether the argument matches. As in Mockito, one of another type than the matcher takes does not. */
    public boolean matches(@Nullable Object argument) {
        return Boolean.TRUE.equals(MockitoProbe.invoke(APPLY, MockitoProbe.invoke(TYPE_SAFE, null), theirs, argument));
    }

    public boolean isCaptor() {
        return CAPTURE != null && CAPTURE.getDeclaringClass().isInstance(theirs);
    }

    public void capture(@Nullable Object argument) {
        MockitoProbe.invoke(CAPTURE, theirs, argument);
    }

    /** Tells whether this is {@code any()} without a class. */
    public boolean isAny() {
        return theirs.getClass().getName().equals("org.mockito.internal.matchers.Any");
    }

    /** Tells whether Mockito gives it the whole array of such varargs, as it does from 4.11 on by the matcher's type. */
    public boolean takesArray(Class<?> varargs) {
        return Varargs.TYPE != null
                && MockitoProbe.invoke(Varargs.TYPE, theirs) instanceof Class<?> type
                && varargs.isAssignableFrom(type);
    }

    /** Tells whether Mockito tries it on each of any number of varargs, as it does up to 4 with some matchers. */
    public boolean takesEachVararg() {
        Method ofHamcrest = Varargs.HAMCREST_FOR_EACH;
        if (Varargs.FOR_EACH == null) {
            return false;
        }
        if (ofHamcrest != null && ofHamcrest.getDeclaringClass().isInstance(theirs)) {
            return Boolean.TRUE.equals(MockitoProbe.invoke(ofHamcrest, theirs));
        }
        return Varargs.FOR_EACH.isInstance(theirs);
    }

    /** Tells whether it is one of Mockito's own that tell null from an object of any type, as {@code notNull()} does. */
    public boolean testsForNull() {
        try {
            return theirs.getClass().getName().startsWith("org.mockito.") && matches(null) != matches(new Object());
        } catch (RuntimeException ofTheUsersPart) {
            return false;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isSameAs(MockitoMatcher other) {
        return theirs == other.theirs;
    }

    @Override
    public String toString() {
        return Values.describe(theirs);
    }
}
