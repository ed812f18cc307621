package net.sf.surrogate.internal.access;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks Mockito, where the tests have it. Without it, or with one that has changed, every answer is no. */
public final class MockitoProbe {
    private static final @Nullable Class<?> MOCKITO = load("org.mockito.Mockito", MockitoProbe.class.getClassLoader());

    /** Looked up on first need, since that loads much of Mockito. */
    private static final class Mocks {
        static final @Nullable Method DETAILS = find("Mockito", "mockingDetails", Object.class);
        static final @Nullable Method IS_MOCK = find("MockingDetails", "isMock");
    }

    private static final class Matchers {
        static final @Nullable Method PROGRESS = find("internal.progress.ThreadSafeMockingProgress", "mockingProgress");
        static final @Nullable Method STORAGE = find("internal.progress.MockingProgress", "getArgumentMatcherStorage");
        static final @Nullable Method PULL = find("internal.progress.ArgumentMatcherStorage", "pullLocalizedMatchers");
    }

    private MockitoProbe() {}

    public static boolean isMock(Object object) {
        // Asking would start Mockito, and attach its agent. Before its first inline mock it puts this on the boot path.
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

    /** Whether this thread has just used one of Mockito's matchers. They are cleared, or its next call would fail. */
    public static boolean takePendingMatchers() {
        if (MOCKITO == null || Matchers.PROGRESS == null || Matchers.STORAGE == null || Matchers.PULL == null) {
            return false;
        }
        try {
            Object storage = Matchers.STORAGE.invoke(Matchers.PROGRESS.invoke(null));
            return !((List<?>) Matchers.PULL.invoke(storage)).isEmpty();
        } catch (ReflectiveOperationException otherVersion) {
            return false;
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
