package net.sf.surrogate.internal.access;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks Mockito, where the tests have it. Without it, or with one that has changed, every answer is no. */
public final class MockitoProbe {
    private static final @Nullable Class<?> MOCKITO = load("org.mockito.Mockito", MockitoProbe.class.getClassLoader());

    private MockitoProbe() {}

    public static boolean isMock(Object object) {
        // Asking would start Mockito, and attach its agent. Before its first inline mock it puts this on the boot path.
        if (MOCKITO == null
                || load("org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher", null) == null) {
            return false;
        }
        try {
            Object details = MOCKITO.getMethod("mockingDetails", Object.class).invoke(null, object);
            return (Boolean) method("MockingDetails", "isMock").invoke(details);
        } catch (ReflectiveOperationException otherVersion) {
            return false;
        }
    }

    /** Whether this thread has just used one of Mockito's matchers. They are cleared, or its next call would fail. */
    public static boolean takePendingMatchers() {
        if (MOCKITO == null) {
            return false;
        }
        try {
            Object progress = method("internal.progress.ThreadSafeMockingProgress", "mockingProgress")
                    .invoke(null);
            Object storage = method("internal.progress.MockingProgress", "getArgumentMatcherStorage")
                    .invoke(progress);
            return !((List<?>) method("internal.progress.ArgumentMatcherStorage", "pullLocalizedMatchers")
                            .invoke(storage))
                    .isEmpty();
        } catch (ReflectiveOperationException otherVersion) {
            return false;
        }
    }

    private static Method method(String type, String name) throws ReflectiveOperationException {
        return Class.forName("org.mockito." + type).getMethod(name);
    }

    private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError absent) {
            return null;
        }
    }
}
