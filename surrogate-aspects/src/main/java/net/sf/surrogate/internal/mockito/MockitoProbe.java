package net.sf.surrogate.internal.mockito;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    }

    private static final class Matchers {
        static final @Nullable Method PROGRESS = find("internal.progress.ThreadSafeMockingProgress", "mockingProgress");
        static final @Nullable Method STORAGE = find("internal.progress.MockingProgress", "getArgumentMatcherStorage");
        static final @Nullable Method PULL = find("internal.progress.ArgumentMatcherStorage", "pullLocalizedMatchers");
    }

    private static final class Matching {
        static final @Nullable Method UNWRAP = find("internal.matchers.LocalizedMatcher", "getMatcher");
        static final @Nullable Method TYPE_SAFE = find("internal.invocation.TypeSafeMatching", "matchesTypeSafe");
        static final @Nullable Method APPLY = find(
                "internal.invocation.ArgumentMatcherAction",
                "apply",
                Objects.requireNonNullElse(
                        load("org.mockito.ArgumentMatcher", MockitoProbe.class.getClassLoader()), Object.class),
                Object.class);
        static final @Nullable Method CAPTURE =
                find("internal.matchers.CapturesArguments", "captureFrom", Object.class);
    }

    private MockitoProbe() {}

    public static boolean isMock(Object object) {
        // Asking would start Mockito, and attach its agent. Mockito puts this class on the boot path before it makes
        // its first inline mock, so without the class there is no such mock.
        if (MOCKITO == null
                || load("org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher", null) == null) {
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

    /** Tells whether an object that is known to be a mock is a spy. */
    public static boolean isSpy(Object mock) {
        return Boolean.TRUE.equals(invoke(Mocks.IS_SPY, invoke(Mocks.DETAILS, null, mock)));
    }

    /**
     * Tells whether this thread has just used one of Mockito's matchers. They are cleared, or its next call would fail.
     */
    public static boolean takePendingMatchers() {
        return !pull().isEmpty();
    }

    /** Takes the matchers that this thread has just used, oldest first. Mockito is left with none. */
    public static List<Object> takeMatchers() {
        List<Object> matchers = new ArrayList<>(0);
        for (Object localized : pull()) {
            matchers.add(Objects.requireNonNull(invoke(Matching.UNWRAP, localized)));
        }
        return matchers;
    }

    private static List<?> pull() {
        if (MOCKITO == null || Matchers.PROGRESS == null || Matchers.STORAGE == null || Matchers.PULL == null) {
            return List.of();
        }
        return (List<?>) Objects.requireNonNull(
                invoke(Matchers.PULL, invoke(Matchers.STORAGE, invoke(Matchers.PROGRESS, null))));
    }

    /** Tells whether the argument matches. As in Mockito, one of another type than the matcher takes does not. */
    public static boolean matches(Object matcher, @Nullable Object argument) {
        return Boolean.TRUE.equals(invoke(Matching.APPLY, invoke(Matching.TYPE_SAFE, null), matcher, argument));
    }

    public static boolean isCaptor(Object matcher) {
        return Matching.CAPTURE != null && Matching.CAPTURE.getDeclaringClass().isInstance(matcher);
    }

    public static void capture(Object captor, @Nullable Object argument) {
        invoke(Matching.CAPTURE, captor, argument);
    }

    private static @Nullable Object invoke(
            @Nullable Method method, @Nullable Object receiver, @Nullable Object... arguments) {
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

    private static @Nullable Method find(String type, String name, Class<?>... parameters) {
        Class<?> owner = load("org.mockito." + type, MockitoProbe.class.getClassLoader());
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
