package com.acme.reminders;

import static net.sf.surrogate.core.Mocks.mockEnv;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.text.SimpleDateFormat;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeAndStateTest {
    // @start region="timers"
    @Test
    void runsWhatFallsDue(@MockTime(runTimers = true) MockClock clock) {
        ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor();
        Future<String> task = scheduler.schedule(() -> "done", 1, TimeUnit.HOURS);

        clock.advance(Duration.ofMinutes(59));
        assertThat(task).isNotDone();
        clock.advance(Duration.ofMinutes(1));
        assertThat(task).isDone();

        scheduler.shutdown();
    }
    // @end

    // @start region="zone"
    @Test
    void formatsInSydney(@MockTime(value = "2024-02-29T10:00", zone = "Australia/Sydney") MockClock clock) {
        assertThat(new SimpleDateFormat("HH:mm Z").format(clock.millis())).isEqualTo("10:00 +1100");
    }
    // @end

    // @start region="fresh-statics"
    @ParameterizedTest
    @ValueSource(strings = {"qa", "production"})
    @FreshStatics(Config.class)
    void makesItsSingletonAnew(String stage) {
        mockEnv("STAGE", stage);

        assertThat(Config.get().database()).isEqualTo("jdbc:acme:" + stage);
    }
    // @end
}
