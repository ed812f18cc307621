package net.sf.surrogate.junit5.internal.lifecycle;

import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.binding.ClassDeclarations;

/**
 * Gives the warning about real calls for a constructor that is under way, and whose runner shows neither its start nor
 * its failure. It binds no thread, so one that is left over changes no result.
 */
public final class ConstructorWatch {
    private final Thread thread = Thread.currentThread();
    private final Scope scope = new Scope(this, ScopeHolder.launch(), false);

    private ConstructorWatch() {}

    /** Also ends those of constructors that failed. */
    public static ConstructorWatch begin(ClassDeclarations declarations) {
        for (Scope running : ScopeHolder.running()) {
            if (running.life() instanceof ConstructorWatch earlier
                    && (earlier.thread == Thread.currentThread() || !earlier.thread.isAlive())) {
                earlier.end();
            }
        }
        ConstructorWatch watch = new ConstructorWatch();
        watch.scope.watch(new RealCallWarning(declarations, null, null));
        ScopeHolder.setRunning(watch.scope, true);
        return watch;
    }

    public void end() {
        ScopeHolder.setRunning(scope, false);
        scope.close();
    }
}
