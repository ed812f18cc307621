package com.acme.bench;

import java.sql.Connection;
import java.sql.SQLException;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.mockito.Mockito;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Making a mock object, stubbing it and calling it. Each batch ends as a test does, so that its objects can go. */
@OperationsPerInvocation(NewObject.BATCH)
public class NewObject {
    static final int BATCH = 10;

    @Benchmark
    public void surrogate() throws SQLException {
        Scope scope = Scope.of(() -> true);
        CurrentScope.runIn(scope, () -> {
            for (int i = 0; i < BATCH; i++) {
                Connection connection = Mocks.mockObject(Connection.class);
                Mocks.whenCalled(() -> connection.getHoldability()).willReturn(7);
                check(connection);
            }
            return scope;
        });
        scope.close();
    }

    @Benchmark
    public void mockito() throws SQLException {
        for (int i = 0; i < BATCH; i++) {
            Connection connection = Mockito.mock(Connection.class);
            Mockito.when(connection.getHoldability()).thenReturn(7);
            check(connection);
        }
        Mockito.framework().clearInlineMocks();
    }

    private static void check(Connection connection) throws SQLException {
        if (connection.getHoldability() != 7) {
            throw new AssertionError("The stub is not in effect");
        }
    }
}
