package net.sf.surrogate.internal.handoff;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Asks Mockito, where the tests have it, whether an object is one of its mocks. */
final class MockitoMocks {
    private static final @Nullable Method DETAILS = find("org.mockito.Mockito", "mockingDetails", Object.class);
    private static final @Nullable Method IS_MOCK = find("org.mockito.MockingDetails", "isMock");

    private MockitoMocks() {}

    static boolean contains(Object object) {
        // Asking would start Mockito in a JVM that has not used it, and attach its agent.
        if (DETAILS == null || IS_MOCK == null || !hasStarted()) {
            return false;
        }
        try {
            return (Boolean) IS_MOCK.invoke(DETAILS.invoke(null, object));
        } catch (ReflectiveOperationException failure) {
            return false;
        }
    }

    /** Mockito puts this class on the boot class path before it makes its first inline mock. */
    private static boolean hasStarted() {
        try {
            Class.forName("org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher", false, null);
            return true;
        } catch (ClassNotFoundException notYet) {
            return false;
        }
    }

    private static @Nullable Method find(String type, String name, Class<?>... parameters) {
        try {
            return Class.forName(type, false, MockitoMocks.class.getClassLoader())
                    .getMethod(name, parameters);
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }
}
