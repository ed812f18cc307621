package net.sf.surrogate.internal.threads;

import net.sf.surrogate.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One run of a test launcher. A test may start another, and a program may run two side by side; so a test that is alone
 * in its launch need not be alone in the JVM.
 */
public class Launch {
    private final @Nullable Launch outer = ThreadState.current().launch;
    private volatile boolean parallel;

    /** Makes a launch within the one that this thread belongs to. */
    protected Launch(boolean parallel) {
        this.parallel = parallel;
    }

    /** Returns the launch from which this one was started, or null if there is none. */
    protected final @Nullable Launch outer() {
        return outer;
    }

    /** Tells whether the launch is set to run several tests at once. */
    public final boolean isParallel() {
        return parallel;
    }

    /** Changes whether the launch runs several tests at once, for a part of it that has settings of its own. */
    protected final void setParallel(boolean parallel) {
        this.parallel = parallel;
    }

    /** Returns the settings of the launch, or of the part of it that is running. Throws for a bad one. */
    public Settings settings() {
        return Settings.current();
    }

    /** Tells whether {@code surrogate.io} is set to anything but its default, even to a bad value. */
    public boolean guardsAllTests() {
        return Settings.setsIo(settings().text(Settings.IO));
    }

    boolean isWithin(Launch other) {
        return outer != null && (outer == other || outer.isWithin(other));
    }

    /** Returns the running launch that this thread belongs to, if there is one. */
    public static @Nullable Launch ofThisThread() {
        Launch launch = ThreadState.current().launch;
        while (launch != null && !RunningScopes.launches().contains(launch)) {
            launch = launch.outer;
        }
        return launch;
    }

    /** Tells whether a launch is under way that did not start this one. */
    protected final boolean hasRival() {
        for (Launch other : RunningScopes.launches()) {
            if (other != this && !isWithin(other)) {
                return true;
            }
        }
        return false;
    }
}
