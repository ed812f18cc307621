package net.sf.surrogate.junit5.internal.lifecycle;

import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.declare.DeclaredField;

/** Keeps two classes that run at the same time from setting one static field to different mocks. */
final class StaticFields {
    private StaticFields() {}

    static synchronized void set(DeclaredField field, Object value, ClassLife own) {
        List<Mock> present = Facades.mocksBehind(field.read(null));
        for (Scope other : holds(own.scope, present) ? List.<Scope>of() : RunningScopes.scopes()) {
            if (other.owner() instanceof ClassLife rival && holds(other, present)) {
                throw Failures.badState(field.declaration().label()
                        + (rival.testClass() == own.testClass()
                                ? ": All tests of the class share it, and they run concurrently. Make it an instance field."
                                : ": It is static, and two classes that inherit it run concurrently. Make it an instance"
                                        + " field, or annotate its class with @Isolated."));
            }
        }
        field.write(null, value);
    }

    private static boolean holds(Scope scope, List<Mock> mocks) {
        return !Collections.disjoint(mocks, scope.declared().mocks());
    }
}
