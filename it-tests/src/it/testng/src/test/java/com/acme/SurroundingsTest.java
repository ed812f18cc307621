package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.MockEnv;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.NoRealIo;
import org.testng.annotations.Test;

@NoRealIo
@MockEnv("BRANCH=north")
@FreshStatics(SurroundingsTest.Desk.class)
public class SurroundingsTest {
    static final class Desk {
        static final String BRANCH = System.getenv("BRANCH");
        static int visitors;
    }

    @MockTime(value = "2024-01-01T09:00", zone = "Asia/Tokyo", runTimers = true)
    MockClock clock;

    @Test(invocationCount = 2)
    public void eachInvocationHasItsOwn() throws Exception {
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
        Future<String> visit = executor.schedule(
                () -> Desk.BRANCH + " " + ++Desk.visitors + " " + LocalTime.now(ZoneId.systemDefault()),
                1,
                TimeUnit.HOURS);
        executor.shutdown();

        clock.advance(Duration.ofDays(1));

        assertThat(visit.get(0, TimeUnit.SECONDS)).isEqualTo("north 1 10:00");
    }
}
