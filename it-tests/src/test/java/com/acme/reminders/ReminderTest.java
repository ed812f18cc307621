package com.acme.reminders;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;

import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.MockEnv;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.NoRealIo;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

// @start region="nothing-real"
@NoRealIo // a socket, process or write that no mock caught fails the test
@FreshStatics(Config.class) // its singleton is made anew for each test
@MockEnv("STAGE=qa") // libraries see it too
class ReminderTest {
    @SurrogateMock(returnedBy = DriverManager.class)
    @MockObject
    Connection connection;

    @MockMethodOf(type = Mailer.class, name = "send")
    MockMethod send;

    @Test
    void remindsOnceADay(@MockTime(runTimers = true) MockClock clock) {
        whenCalled(() -> connection
                        .createStatement()
                        .executeQuery(anyValue(String.class))
                        .next())
                .willReturn(true);
        send.expectCalls(2); // verified when the test ends

        Reminders.start();
        clock.advance(Duration.ofDays(2)); // the code's own scheduler has run twice when this returns
    }
}
// @end
