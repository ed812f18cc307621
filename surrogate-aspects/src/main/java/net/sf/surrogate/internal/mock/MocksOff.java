package net.sf.surrogate.internal.mock;

import net.sf.surrogate.internal.jvm.Work;
import org.jspecify.annotations.Nullable;

/** Switches all mocks off on one thread, while Surrogate runs the user's matchers or prints the user's values. */
public final class MocksOff {
    private static final ThreadLocal<MocksOff> OF_THREAD = ThreadLocal.withInitial(MocksOff::new);

    private boolean inEffect;

    private MocksOff() {}

    public static boolean isInEffect() {
        return OF_THREAD.get().inEffect;
    }

    public static <T extends @Nullable Object, E extends Throwable> T during(Work<T, E> work) throws E {
        MocksOff thread = OF_THREAD.get();
        boolean before = thread.inEffect;
        thread.inEffect = true;
        try {
            return work.run();
        } finally {
            thread.inEffect = before;
        }
    }
}
