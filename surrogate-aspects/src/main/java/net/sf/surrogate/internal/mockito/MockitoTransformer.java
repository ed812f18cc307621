package net.sf.surrogate.internal.mockito;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Puts the transformer of Mockito's inline mocks behind Surrogate's, so that its mocks answer before a gate does. */
public final class MockitoTransformer {
    /** How many fields lie between Mockito's mock maker and its transformer, at most. */
    private static final int DEPTH = 4;

    private MockitoTransformer() {}

    /**
     * Makes it the last transformer of this instrumentation. Warns if Mockito has one that cannot be moved.
     *
     * @param hasOwnAgent whether Mockito would later add it to an agent that may come first, and so is to start now
     */
    public static void moveToEndOf(Instrumentation ours, boolean hasOwnAgent) {
        if (!hasOwnAgent && !MockitoProbe.hasInlineMocks()) {
            return;
        }
        Object maker = mockMaker();
        if (MockitoProbe.hasInlineMocks() && !move(maker, ours)) {
            Failures.warn("Mockito attached before Surrogate, so Surrogate's mock of a method answers also on Mockito's"
                    + " mocks. Start the test JVM with surrogate-junit5's jar as its first -javaagent.");
        }
    }

    /** Returns Mockito's mock maker, which starts it. Returns null if there is no Mockito, or it cannot start. */
    private static @Nullable Object mockMaker() {
        Method getter = MockitoProbe.find("internal.configuration.plugins.Plugins", "getMockMaker");
        try {
            return getter == null ? null : getter.invoke(null);
        } catch (ReflectiveOperationException | LinkageError itsOwnBusiness) {
            return null;
        }
    }

    private static boolean move(@Nullable Object maker, Instrumentation ours) {
        if (!(MockitoFields.find(maker, DEPTH, ClassFileTransformer.class::isInstance)
                        instanceof ClassFileTransformer transformer)
                || !(MockitoFields.find(transformer, 1, Instrumentation.class::isInstance)
                        instanceof Instrumentation theirs)) {
            return false;
        }
        // Mockito holds this monitor while it retransforms a class.
        synchronized (transformer) {
            if (theirs.removeTransformer(transformer)) {
                ours.addTransformer(transformer, true);
            }
        }
        return true;
    }
}
