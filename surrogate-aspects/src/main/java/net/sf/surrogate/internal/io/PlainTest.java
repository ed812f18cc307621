package net.sf.surrogate.internal.io;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunnerEntry;
import org.jspecify.annotations.Nullable;

/** Guards a test or a container that does not use Surrogate, as {@code surrogate.io} says. Its runner takes the failure. */
public final class PlainTest implements ScopeOwner {
    private final Scope scope = Scope.plain(this);
    private final String name;
    private final boolean isTest;
    private @Nullable RunnerEntry entry;
    private @Nullable Throwable refusal;

    private PlainTest(String name, boolean isTest) {
        this.name = name;
        this.isTest = isTest;
    }

    /** Begins to guard this thread, and all others if the launch is sequential. Returns null if a life of Surrogate's does. */
    public static @Nullable PlainTest begin(String name, boolean isTest, @Nullable Class<?> testClass, Launch launch) {
        if (CurrentScope.get() != Scope.OUTSIDE_TESTS) {
            return null;
        }
        PlainTest test = new PlainTest(name, isTest);
        try {
            IoGuard.applySettings(launch.settings(), test.scope, testClass);
            test.scope.setMode(!launch.isParallel(), false);
            test.entry = RunnerEntry.into(test.scope, launch);
        } catch (IllegalArgumentException | IllegalStateException failure) {
            test.refusal = isTest ? failure : null;
        }
        return test;
    }

    /**
     * Ends the guard, and returns what the test is to fail with. That is null if it has no failure or keeps its own, to which
     * any that the code has caught are added.
     */
    public @Nullable Throwable end(@Nullable Throwable own) {
        List<Throwable> failures = new ArrayList<>(scope.usage().remembered().all());
        if (refusal != null) {
            failures.add(refusal);
        }
        scope.close();
        if (entry != null) {
            entry.close();
        }
        if (failures.isEmpty()) {
            return null;
        }
        Throwable shown = own != null ? own : failures.get(0);
        failures.removeAll(Failures.within(shown));
        failures.forEach(shown::addSuppressed);
        return own == null ? shown : null;
    }

    @Override
    public boolean isTest() {
        return isTest;
    }

    @Override
    public String toString() {
        return name;
    }
}
