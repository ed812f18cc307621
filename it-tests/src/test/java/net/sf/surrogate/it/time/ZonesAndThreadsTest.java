package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.TimeZone;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The zone of the mock clock, and who sees and moves its time. */
@SuppressWarnings({"JavaUtilDate", "JavaTimeDefaultTimeZone"})
class ZonesAndThreadsTest {
    static class InTwoZones {
        static final Meeting ALL = new Meeting(3);
        static final ZoneId OF_JVM = ZoneId.systemDefault();

        @Test
        void sydney(@MockTime(value = "2024-02-29T10:00", zone = "australia/sydney") MockClock clock) throws Throwable {
            ALL.during(() -> {
                assertThat(clock.instant()).isEqualTo("2024-02-28T23:00:00Z");
                assertThat(clock.getZone()).hasToString("Australia/Sydney");
                assertThat(new SimpleDateFormat("HH:mm Z").format(new Date())).isEqualTo("10:00 +1100");
            });
        }

        @Test
        void offset(@MockTime(value = "2024-02-29T10:00:00Z", zone = "UTC-02:00") MockClock clock) throws Throwable {
            TimeZone saved = TimeZone.getDefault();
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            assertThat(LocalTime.now()).isEqualTo("19:00");
            TimeZone.setDefault(saved);
            ALL.during(() -> assertThat(LocalTime.now()).isEqualTo("08:00"));
        }

        @Test
        void neither() throws Throwable {
            ALL.during(() -> assertThat(ZoneId.systemDefault()).isEqualTo(OF_JVM));
        }
    }

    @Test
    void eachTestHasItsOwnZone() {
        ZoneId before = InTwoZones.OF_JVM;

        Run.inParallel(InTwoZones.class).assertPasses(3);

        assertThat(ZoneId.systemDefault()).isEqualTo(before);
    }

    static class InNoZone {
        @Test
        void refused(@MockTime(zone = "Sydney") MockClock clock) {}
    }

    @Test
    void anUnknownZoneIsRefused() {
        assertThat(Run.of(InNoZone.class).onlyFailure())
                .hasMessageContaining("\"Sydney\" is no time zone. Write it like Australia/Sydney");
    }

    @Nested
    class WhenTheSetUpChangesTheDefaultZone {
        private final TimeZone before = TimeZone.getDefault();

        @MockTime("2024-02-29T10:00")
        MockClock clock;

        @BeforeEach
        void moveToSydney() {
            TimeZone.setDefault(TimeZone.getTimeZone("Australia/Sydney"));
        }

        @AfterEach
        void moveBack() {
            TimeZone.setDefault(before);
        }

        @Test
        void theValueIsReadInTheZoneThatTheTestStartsIn() {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));

            assertThat(clock.instant()).isEqualTo("2024-02-28T23:00:00Z");
        }
    }

    @Test
    void aMatcherSeesTheMockTime(
            @MockTime("2000-01-01T00:00:00Z") MockClock clock,
            @MockMethodOf(type = Instant.class, name = "ofEpochSecond", params = long.class) MockMethod made) {
        made.given(Args.matching(Long.class, seconds -> seconds == Instant.now().getEpochSecond()))
                .willReturn(Instant.MAX);

        assertThat(Instant.ofEpochSecond(clock.millis() / 1000)).isEqualTo(Instant.MAX);
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class AfterAWatchdog {
        static final Semaphore ROUNDS = new Semaphore(0);
        static Thread watchdog;

        @Test
        void first() {
            watchdog = new Thread(() -> {
                try {
                    while (true) {
                        Thread.sleep(1);
                        ROUNDS.release();
                    }
                } catch (InterruptedException stopped) {
                    // The test is over.
                }
            });
            watchdog.start();
        }

        @Test
        void second(@MockTime(value = "2024-01-01T00:00:00Z", skipSleeps = true) MockClock clock) throws Exception {
            ROUNDS.drainPermits();
            ROUNDS.acquire(3);
            watchdog.interrupt();
            FutureTask<?> own = new FutureTask<>(() -> {
                Thread.sleep(5_000);
                return null;
            });
            new Thread(own).start();
            own.get();

            assertThat(clock.instant()).isEqualTo("2024-01-01T00:00:05Z");
        }
    }

    @Test
    void anEarlierTestsThreadLeavesTheClockAlone() {
        Run.of(AfterAWatchdog.class).assertPasses(2);
    }
}
