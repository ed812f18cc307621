package net.sf.surrogate.junit5.internal.lifecycle;

import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.declare.ClassDeclarations;

/**
 * Gives the warning about real calls for a constructor that is under way, and whose runner shows neither its start nor
 * its failure. It binds no thread, so one that is left over changes no result.
 */
public final class ConstructorWatch implements ScopeOwner {
    private final Thread thread = Thread.currentThread();
    private final Scope scope = Scope.of(this);

    private ConstructorWatch() {}

    /** Begins to watch the constructor that this thread is in. It also ends the watches of constructors that failed. */
    public static ConstructorWatch begin(ClassDeclarations declarations) {
        for (Scope running : RunningScopes.scopes()) {
            if (running.owner() instanceof ConstructorWatch earlier
                    && (earlier.thread == Thread.currentThread() || !earlier.thread.isAlive())) {
                earlier.end();
            }
        }
        ConstructorWatch watch = new ConstructorWatch();
        watch.scope.watch(new RealCallWarning(declarations, null, null));
        RunningScopes.add(watch.scope, Launch.ofThisThread());
        return watch;
    }

    @Override
    public boolean isTest() {
        return false;
    }

    public void end() {
        RunningScopes.remove(scope);
        scope.close();
    }
}
