package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.Collections;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeOwner;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;
import org.jspecify.annotations.Nullable;

/** Keeps two classes that run at the same time from setting one static field to different mocks. */
final class StaticFields {
    private StaticFields() {}

    static synchronized void set(DeclaredField field, Object value, ClassLife own) {
        Object present = field.read(null);
        if (!holds(own.scope, present)) {
            refuseRivals(field, present, own);
        }
        field.write(null, value);
    }

    private static void refuseRivals(DeclaredField field, @Nullable Object present, ClassLife own) {
        for (Scope other : RunningScopes.scopes()) {
            ScopeOwner owner = other.owner() instanceof TestLife test ? test.openedIn : other.owner();
            if (owner instanceof ClassLife rival && holds(other, present)) {
                String label = field.declaration().label();
                if (rival.testClass() == own.testClass()) {
                    throw Failures.badState(
                            label
                                    + ": All tests of the class share it, and they run concurrently. Make it an instance field.");
                }
                throw Failures.badState(label
                        + ": It is static, and two classes that inherit it run concurrently. Make it an instance"
                        + " field, or annotate its class with @Isolated.");
            }
        }
    }

    private static boolean holds(Scope scope, @Nullable Object value) {
        return scope.mockObjects().includes(value)
                || !Collections.disjoint(
                        Facades.mocksBehind(value), scope.declared().mocks());
    }
}
