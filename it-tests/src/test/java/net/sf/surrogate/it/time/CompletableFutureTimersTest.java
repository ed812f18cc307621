package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.Test;

/** The timers that {@code CompletableFuture} has had since Java 9. */
class CompletableFutureTimersTest {
    @MockTime(value = "2024-01-01T00:00:00Z", runTimers = true)
    MockClock clock;

    @Test
    void timeOutsFollowTheClock() {
        CompletableFuture<String> failing = new CompletableFuture<String>().orTimeout(1, TimeUnit.HOURS);
        CompletableFuture<String> fallingBack =
                new CompletableFuture<String>().completeOnTimeout("late", 2, TimeUnit.HOURS);
        CompletableFuture<String> inTime = new CompletableFuture<String>().orTimeout(1, TimeUnit.MILLISECONDS);
        inTime.complete("soon");

        clock.advance(Duration.ofHours(1));
        assertThat(failing).isCompletedExceptionally();
        assertThat(fallingBack).isNotDone();

        clock.advance(Duration.ofHours(1));
        assertThat(fallingBack).isCompletedWithValue("late");
        assertThat(inTime).isCompletedWithValue("soon");
    }

    @Test
    void theClockWaitsForADelayedExecutorsAction() {
        CompletableFuture<Instant> result = CompletableFuture.supplyAsync(
                () -> {
                    LockSupport.parkNanos(50_000_000);
                    return Instant.now();
                },
                CompletableFuture.delayedExecutor(1, TimeUnit.HOURS));

        clock.advance(Duration.ofDays(1));

        assertThat(result).isCompletedWithValue(Instant.parse("2024-01-01T01:00:00Z"));
    }
}
