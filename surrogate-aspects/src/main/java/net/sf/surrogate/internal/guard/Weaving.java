package net.sf.surrogate.internal.guard;

import java.util.Objects;
import net.sf.surrogate.internal.scope.JvmState;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.WeavingFailures;
import org.jspecify.annotations.Nullable;

/** How this JVM is woven, and with which settings. */
public final class Weaving {
    private Weaving() {}

    /** Null while nothing has started Surrogate. */
    public static @Nullable Guard chosenGuard() {
        return (Guard) JvmState.GUARD.get();
    }

    /** Returns the guard in effect, which is an earlier one of the same class if there is one. */
    @SuppressWarnings("unchecked")
    public static synchronized <G extends Guard> G choose(G offered) {
        if (!offered.getClass().isInstance(chosenGuard())) {
            JvmState.GUARD.set(offered);
        }
        return (G) Objects.requireNonNull(chosenGuard());
    }

    public static void use(Settings chosen) {
        JvmState.SETTINGS.set(chosen);
    }

    /** Where neither the agent nor the JUnit Platform started Surrogate, only build-time weaving can be at work. */
    public static Guard guard() {
        Guard current = chosenGuard();
        if (current == null) {
            PointcutCoverage coverage = new PointcutCoverage(testLoader());
            Guard none = new NoWeaverGuard("no weaver is running. " + WeavingFailures.USE_AGENT
                    + " Or weave an aspect that extends SurrogateCalls at build time.");
            current = coverage.isWovenAtBuildTime() ? new BuildTimeGuard(coverage) : none;
            JvmState.GUARD.compareAndSet(null, current);
        }
        return current;
    }

    public static Settings settings() {
        Settings current = JvmState.SETTINGS.get();
        if (current == null) {
            current = Settings.load(testLoader());
            JvmState.SETTINGS.set(current);
        }
        return current;
    }

    /** The loader of the test classes, as launchers set it. */
    public static ClassLoader testLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? Weaving.class.getClassLoader() : context;
    }
}
