package net.sf.surrogate.internal.threads;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the launches and scopes that are running in this JVM, and of the scope that runs alone, if one does.
 */
public final class RunningScopes {
    private static final List<Launch> LAUNCHES = new CopyOnWriteArrayList<>();
    private static final List<InLaunch> SCOPES = new CopyOnWriteArrayList<>();

    /** The scope that threads without one of their own see. It is null while none runs, or tests run side by side. */
    private static volatile @Nullable Scope everywhere;

    private record InLaunch(Scope scope, @Nullable Launch launch) {}

    private RunningScopes() {}

    /** Adds a scope, which then hears of the calls that may have missed it, and reaches all threads if it is alone. */
    public static synchronized void add(Scope scope, @Nullable Launch launch) {
        SCOPES.add(new InLaunch(scope, launch));
        everywhere = scopeOfAllThreads();
    }

    public static synchronized void remove(Scope scope) {
        SCOPES.removeIf(running -> running.scope() == scope);
        everywhere = scopeOfAllThreads();
    }

    public static synchronized void add(Launch launch) {
        LAUNCHES.add(launch);
        everywhere = scopeOfAllThreads();
    }

    public static synchronized void remove(Launch launch) {
        LAUNCHES.remove(launch);
        everywhere = scopeOfAllThreads();
    }

    /** Returns the running scopes, from the oldest. */
    public static List<Scope> scopes() {
        return SCOPES.stream().map(InLaunch::scope).collect(Collectors.toList());
    }

    /** Returns the running launches, from the oldest. */
    public static List<Launch> launches() {
        return Collections.unmodifiableList(LAUNCHES);
    }

    static @Nullable Scope everywhere() {
        return everywhere;
    }

    /** Finds the scope of the one test or class that is running in the whole JVM. */
    private static @Nullable Scope scopeOfAllThreads() {
        if (LAUNCHES.isEmpty()) {
            return newestExclusiveIn(null);
        }
        Launch newest = LAUNCHES.get(LAUNCHES.size() - 1);
        for (Launch other : LAUNCHES) {
            if (other != newest
                    && (!newest.isWithin(other) || (other.isParallel() && newestExclusiveIn(other) == null))) {
                return null;
            }
        }
        return newestExclusiveIn(newest);
    }

    private static @Nullable Scope newestExclusiveIn(@Nullable Launch launch) {
        Scope newest = null;
        for (InLaunch running : SCOPES) {
            if (running.launch() == launch && running.scope().isExclusive()) {
                newest = running.scope();
            } else if (running.launch() == launch && running.scope().isOfRunningTest()) {
                // A class may be alone while its tests run side by side.
                newest = null;
            }
        }
        return newest;
    }

    /** Tells the running tests that real code ran on this thread, unless it is certain whose work the thread does. */
    public static void noteRealCall(Scope seen, CallKey key, @Nullable Object receiver) {
        if (seen.isOfRunningTest() || seen == everywhere) {
            return;
        }
        Binding binding = Binding.effective(ThreadState.current().binding);
        boolean certain = binding != null
                && binding.reason == Binding.Reason.RUNNER
                && binding.scope != null
                && (binding.scope == seen || binding.scope.isPlain());
        for (InLaunch running : SCOPES) {
            Scope other = running.scope();
            if (other != seen && !certain) {
                other.noteStrayCall(key, receiver);
            }
            if (other != seen && (!certain || seen == Scope.OUTSIDE_TESTS)) {
                other.noteCallElsewhere(key, receiver);
            }
        }
    }
}
