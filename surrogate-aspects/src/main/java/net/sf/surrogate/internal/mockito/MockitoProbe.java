package net.sf.surrogate.internal.mockito;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Asks Mockito, where the tests have it. Without it, or with one that has changed, every answer is no. */
public final class MockitoProbe {
    private static final @Nullable Class<?> MOCKITO = load("org.mockito.Mockito", MockitoProbe.class.getClassLoader());

    /** Mockito's methods that tell a mock. They are looked up on first need, since that loads much of Mockito. */
    private static final class Mocks {
        static final @Nullable Method DETAILS = find("Mockito", "mockingDetails", Object.class);
        static final @Nullable Method IS_MOCK = find("MockingDetails", "isMock");
        static final @Nullable Method IS_SPY = find("MockingDetails", "isSpy");
        static final @Nullable Method STUBBINGS = find("MockingDetails", "getStubbings");
    }

    private static final class Matchers {
        static final @Nullable Method PROGRESS = find("internal.progress.ThreadSafeMockingProgress", "mockingProgress");
        static final @Nullable Method STORAGE = find("internal.progress.MockingProgress", "getArgumentMatcherStorage");
        static final @Nullable Method PULL = find("internal.progress.ArgumentMatcherStorage", "pullLocalizedMatchers");
    }

    private static final class Matching {
        static final @Nullable Method UNWRAP = find("internal.matchers.LocalizedMatcher", "getMatcher");
        static final @Nullable Method REPORT =
                find("internal.progress.ArgumentMatcherStorage", "reportMatcher", matcherType());
    }

    private MockitoProbe() {}

    public static boolean isMock(Object object) {
        if (!mayBeMock(object)) {
            return false;
        }
        try {
            return Mocks.DETAILS != null
                    && Mocks.IS_MOCK != null
                    && (Boolean) Mocks.IS_MOCK.invoke(Mocks.DETAILS.invoke(null, object));
        } catch (ReflectiveOperationException otherVersion) {
            return false;
        }
    }

    /** Tells whether Mockito has to be asked, which would start it and attach its agent. */
    private static boolean mayBeMock(Object object) {
        String name = object.getClass().getName();
        return name.contains("$MockitoMock$") || name.contains("$EnhancerByMockito") || hasInlineMocks();
    }

    /** Tells whether Mockito is set up for inline mocks. It puts this class on the boot path for that. */
    static boolean hasInlineMocks() {
        return MOCKITO != null
                && load("org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher", null) != null;
    }

    /** Tells whether an object that is known to be a mock is a spy. */
    public static boolean isSpy(Object mock) {
        return Boolean.TRUE.equals(invoke(Mocks.IS_SPY, invoke(Mocks.DETAILS, null, mock)));
    }

    /** Tells whether an object is a mock, and one of its answers holds this result. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isStubbedToReturn(Object object, Object result) {
        if (!isMock(object) || Mocks.STUBBINGS == null) {
            return false;
        }
        Object stubbings = invoke(Mocks.STUBBINGS, invoke(Mocks.DETAILS, null, object));
        return MockitoFields.find(stubbings, 4, held -> held == result) != null;
    }

    /**
     * Tells whether this thread has just used one of Mockito's matchers. They are cleared, or its next call would fail.
     */
    public static boolean takePendingMatchers() {
        return !pull().isEmpty();
    }

    /** Takes the matchers that this thread has just used, oldest first. Mockito is left with none. */
    public static List<MockitoMatcher> takeMatchers() {
        List<MockitoMatcher> matchers = new ArrayList<>(0);
        for (Object localized : pull()) {
            matchers.add(new MockitoMatcher(Objects.requireNonNull(invoke(Matching.UNWRAP, localized))));
        }
        return matchers;
    }

    /** Gives a matcher back, so that one such as {@code not(..)} can take it as its part. */
    public static void giveBack(MockitoMatcher matcher) {
        invoke(Matching.REPORT, storage(), matcher.theirs);
    }

    private static @Nullable Object storage() {
        return invoke(Matchers.STORAGE, invoke(Matchers.PROGRESS, null));
    }

    private static List<?> pull() {
        if (MOCKITO == null || Matchers.PROGRESS == null || Matchers.STORAGE == null || Matchers.PULL == null) {
            return Lists.of();
        }
        return (List<?>) Objects.requireNonNull(invoke(Matchers.PULL, storage()));
    }

    static Class<?> matcherType() {
        return Backports.orElse(type("ArgumentMatcher"), Object.class);
    }

    static @Nullable Class<?> type(String name) {
        return load("org.mockito." + name, MockitoProbe.class.getClassLoader());
    }

    static @Nullable Object invoke(@Nullable Method method, @Nullable Object receiver, @Nullable Object... arguments) {
        if (method == null) {
            throw Failures.badState(
                    "This version of Mockito is not one whose matchers Surrogate can use. Take Mockito 2"
                            + " to 5, or write anyValue(..) and valueMatching(..) from net.sf.surrogate.core.Args.");
        }
        try {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    static @Nullable Method find(String type, String name, Class<?>... parameters) {
        Class<?> owner = type(type);
        try {
            return owner == null ? null : owner.getMethod(name, parameters);
        } catch (NoSuchMethodException | LinkageError otherVersion) {
            return null;
        }
    }

    private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }
}
