package net.sf.surrogate.internal.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a test launcher. A test may start another, and a program may run two side by side; so a test that is alone
 * in its launch need not be alone in the JVM.
 */
public class Launch {
    private final @Nullable Launch outer = ScopeHolder.thread().launch;
    private final boolean parallel;

    /** Makes a launch within the one that this thread belongs to. */
    protected Launch(boolean parallel) {
        this.parallel = parallel;
    }

    /** The launch from which this one was started. */
    protected final @Nullable Launch outer() {
        return outer;
    }

    /** Whether it is set to run several tests at once. */
    public final boolean isParallel() {
        return parallel;
    }

    private boolean isWithin(Launch other) {
        return outer != null && (outer == other || outer.isWithin(other));
    }

    /** The scope that every thread sees: that of the one test or class that is running in the whole JVM. */
    static @Nullable Scope scopeOfAllThreads(List<Launch> launches, List<Scope> running) {
        Launch newest = launches.isEmpty() ? null : launches.get(launches.size() - 1);
        for (Launch other : launches) {
            if (newest != null
                    && other != newest
                    && (!newest.isWithin(other) || (other.parallel && newestExclusive(other, running) == null))) {
                return null;
            }
        }
        return newestExclusive(newest, running);
    }

    private static @Nullable Scope newestExclusive(@Nullable Launch launch, List<Scope> running) {
        Scope newest = null;
        for (Scope scope : running) {
            // A class may be alone while its tests run side by side.
            if (scope.launch == launch && (scope.isExclusive() || scope.isOfRunningTest())) {
                newest = scope.isExclusive() ? scope : null;
            }
        }
        return newest;
    }

    /** Whether a launch is under way that did not start this one. */
    protected final boolean hasRival() {
        for (Launch other : ScopeHolder.launches()) {
            if (other != this && !isWithin(other)) {
                return true;
            }
        }
        return false;
    }
}
