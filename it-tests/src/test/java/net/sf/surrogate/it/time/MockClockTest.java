package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.jobs.NightlyJob;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.time.StopWatch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

@SuppressWarnings("JavaTimeDefaultTimeZone")
class MockClockTest {
    private static final Instant LEAP_DAY = Instant.parse("2024-02-29T00:00:00Z");
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    @Test
    void standsStillUntilItIsMoved(@MockTime("2024-02-29T00:00:00Z") MockClock clock) throws InterruptedException {
        long nanos = System.nanoTime();
        Thread.sleep(2);
        assertThat(Instant.now()).isEqualTo(LEAP_DAY);

        clock.advance(Duration.ofNanos(5));

        assertThat(Instant.now()).isEqualTo(LEAP_DAY.plusNanos(5));
        assertThat(System.nanoTime() - nanos).isEqualTo(5);
    }

    @Test
    void nanoTimeNeverGoesBack(@MockTime("2024-02-29T00:00:00Z") MockClock clock) {
        long nanos = System.nanoTime();

        clock.set(Instant.EPOCH);
        clock.advance(Duration.ofSeconds(-1));
        assertThat(System.currentTimeMillis()).isEqualTo(-1000);
        assertThat(System.nanoTime()).isEqualTo(nanos);

        clock.set(Instant.EPOCH);
        assertThat(System.nanoTime() - nanos).isEqualTo(1_000_000_000);

        clock.advance(Duration.ofDays(365_000));
        assertThat(System.nanoTime()).isGreaterThan(nanos + 1_000_000_000);
    }

    @Test
    void crossesIntoSummerTime(@MockTime("2024-03-31T01:30+01:00[Europe/Oslo]") MockClock clock) {
        clock.advance(Duration.ofHours(1));

        assertThat(LocalTime.now(OSLO)).isEqualTo("03:30");
        assertThat(Calendar.getInstance(TimeZone.getTimeZone(OSLO)).get(Calendar.HOUR_OF_DAY))
                .isEqualTo(3);
    }

    static class Forms {
        @Test
        void date(@MockTime("2024-02-29") MockClock clock) {
            assertThat(Instant.now()).isEqualTo("2024-02-28T23:00:00Z");
            assertThat(clock.getZone()).isEqualTo(OSLO);
        }

        @Test
        void localDateTime(@MockTime(" 2024-07-01T12:00 ") MockClock clock) {
            assertThat(LocalDateTime.now()).isEqualTo("2024-07-01T12:00");
        }

        @Test
        void offset(@MockTime("2024-02-29T05:00+05:00") MockClock clock) {
            assertThat(Instant.now()).isEqualTo(LEAP_DAY);
        }

        @Test
        void dateWithOffset(@MockTime("2024-02-29Z") MockClock clock) {
            assertThat(Instant.now()).isEqualTo(LEAP_DAY);
        }
    }

    @Test
    void aValueWithoutAnOffsetIsInTheJvmsZone() {
        TimeZone own = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(OSLO));
        try {
            Run.of(Forms.class).assertPasses(4);
        } finally {
            TimeZone.setDefault(own);
        }
    }

    static class Keeps {
        static final List<Clock> KEPT = new ArrayList<>();
        static final List<Instant> STARTS = new ArrayList<>();

        @Test
        void test(@MockTime MockClock clock) {
            STARTS.add(Instant.now());
            clock.set(LEAP_DAY);
            assertThat(KEPT).allSatisfy(kept -> assertThat(kept.instant()).isEqualTo(LEAP_DAY));
            KEPT.addAll(Arrays.asList(clock, clock.withZone(OSLO), Clock.systemUTC()));
        }
    }

    @Test
    void startsNowAndTellsRealTimeOnceItsTestHasEnded() {
        Instant before = Instant.ofEpochMilli(System.currentTimeMillis());
        Run.of(Keeps.class).assertPasses(1);
        Run.of(Keeps.class).assertPasses(1);

        assertThat(Keeps.STARTS).allSatisfy(start -> assertThat(start).isBetween(before, Instant.now()));
        assertThat(Keeps.KEPT).allSatisfy(kept -> assertThat(kept.instant()).isBetween(before, Instant.now()));
        assertThatThrownBy(() -> ((MockClock) Keeps.KEPT.get(0)).advance(Duration.ZERO))
                .hasMessageContaining("This clock cannot be moved, because its test is not running.");
    }

    @Test
    void skipsSleeps(@MockTime(value = "2024-02-29Z", skipSleeps = true) MockClock clock) throws InterruptedException {
        Thread.sleep(3_600_000);
        Thread.sleep(1, 5);
        TimeUnit.DAYS.sleep(1);
        TimeUnit.DAYS.sleep(-1);

        assertThat(Instant.now()).isEqualTo("2024-03-01T01:00:00.001000005Z");
    }

    @Test
    void aSkippedSleepFailsAsARealOneDoes(@MockTime(value = "2024-02-29Z", skipSleeps = true) MockClock clock) {
        assertThatThrownBy(() -> Thread.sleep(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Thread.sleep(1, 1_000_000)).isInstanceOf(IllegalArgumentException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> TimeUnit.HOURS.sleep(1)).isInstanceOf(InterruptedException.class);

        assertThat(Thread.interrupted()).isFalse();
        assertThat(Instant.now()).isEqualTo(LEAP_DAY);
    }

    @Test
    void theTestsOwnMockWinsAndItsRealCodeIsTheClock(
            @MockTime("2024-02-29Z") MockClock clock,
            @MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod millis) {
        millis.willReturn(5L).thenCallReal().thenAnswer(call -> System.currentTimeMillis() + 1);

        assertThat(Arrays.asList(System.currentTimeMillis(), System.currentTimeMillis(), System.currentTimeMillis()))
                .containsExactly(5L, LEAP_DAY.toEpochMilli(), LEAP_DAY.toEpochMilli() + 1);
        assertThat(Instant.now()).isEqualTo(LEAP_DAY);
    }

    static class RealTime {
        @MockTime(skipSleeps = true)
        MockClock clock;

        @Test
        @Timeout(60)
        void moved() throws InterruptedException {
            TimeUnit.DAYS.sleep(1);
        }

        @Test
        @Timeout(value = 50, unit = TimeUnit.MILLISECONDS)
        void stuck() throws InterruptedException {
            Thread.sleep(Long.MAX_VALUE);
        }

        @Test
        void waits(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            assertThat(name).within(Duration.ofMillis(10)).wasCalled();
        }
    }

    @Test
    void timeOutsAndWaitsKeepRealTime() {
        Run run = Run.of(RealTime.class);

        assertThat(run.passed()).isEqualTo(1);
        assertThat(run.failureOf("stuck")).hasMessageContaining("timed out");
        assertThat(run.failureOf("waits")).hasMessageStartingWith("After waiting 10 ms");
    }

    static class Shared {
        @MockTime("2024-02-28Z")
        static MockClock clock;

        @BeforeAll
        static void setUp() {
            clock.advance(Duration.ofDays(1));
        }

        @RepeatedTest(2)
        void startsWhereTheClassLeftIt() {
            assertThat(Instant.now()).isEqualTo(LEAP_DAY);
            clock.advance(Duration.ofDays(1));
        }

        @Test
        void aParameterSetsTheSameClock(@MockTime("1970-01-01Z") MockClock own) {
            assertThat(own).isSameAs(clock);
            assertThat(System.currentTimeMillis()).isZero();
        }

        @AfterAll
        static void tearDown() {
            assertThat(Instant.now()).isEqualTo(LEAP_DAY);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class PerClass {
        @MockTime("2024-02-28Z")
        MockClock clock;

        private Clock kept = Clock.systemUTC();

        @BeforeAll
        void keep() {
            kept = clock;
        }

        @BeforeEach
        void setUp() {
            clock.advance(Duration.ofDays(1));
        }

        @RepeatedTest(2)
        void test(@MockTime MockClock own) {
            assertThat(own).isSameAs(kept);
            assertThat(Instant.now()).isEqualTo(LEAP_DAY);
        }
    }

    @Test
    void aSharedClockStartsAfreshForEachTest() {
        Run.of(Shared.class, PerClass.class).assertPasses(5);

        assertThat(Run.inParallel(Shared.class).failures())
                .isNotEmpty()
                .allSatisfy(failure -> assertThat(failure).hasMessageContaining("All tests of the class share it"));
    }

    static class ReadsEarly {
        final String name = NightlyJob.reportName();

        @MockTime("2024-02-29Z")
        MockClock clock;

        @Test
        void test() {
            assertThat(name).isNotEqualTo(NightlyJob.reportName());
        }
    }

    static class ReadsEarlyUnderAStaticClock {
        @MockTime("2024-02-29Z")
        static MockClock clock;

        final String name = NightlyJob.reportName();

        @Test
        void test() {
            assertThat(name).isEqualTo("report-2024-02-29.csv");
        }
    }

    @Test
    void warnsOfATimeThatIsReadBeforeTheClockIsLive() {
        assertThat(Console.during(() -> Run.of(ReadsEarly.class).assertPasses(1)))
                .contains("LocalDate.now(ZoneId) ran for real while ReadsEarly was being constructed");
        assertThat(Console.during(
                        () -> Run.of(ReadsEarlyUnderAStaticClock.class).assertPasses(1)))
                .isEmpty();
    }

    @Surrogate
    static class Overlapping {
        static final Meeting ALL = new Meeting(3);

        @RepeatedTest(2)
        void moves(@MockTime MockClock clock, RepetitionInfo repetition) throws Throwable {
            Instant own = Instant.ofEpochSecond(repetition.getCurrentRepetition());
            clock.set(own);

            ALL.during(() -> assertThat(Arrays.asList(
                            Instant.now(),
                            CompletableFuture.supplyAsync(Instant::now).get()))
                    .containsOnly(own));
        }

        @Test
        void keepsRealTime() throws Throwable {
            ALL.during(() -> assertThat(Instant.now()).isAfter(LEAP_DAY));
        }
    }

    @Test
    void eachTestOfAParallelRunHasItsOwnTime() {
        Run.inParallel(Overlapping.class).assertPasses(3);
    }

    static class Failing {
        @MockTime
        MockClock clock;

        @Test
        void inALibrary() {
            StopWatch watch = StopWatch.createStarted();
            clock.advance(Duration.ofDays(1));

            assertThat(watch.getTime(TimeUnit.DAYS)).isOne();
        }

        @Test
        void inTheProject() {
            assertThat(NightlyJob.reportName()).isEmpty();
        }
    }

    @Test
    void aFailingTestIsToldWhatDoesNotFollowItsClock() {
        Run run = Run.of(Failing.class);

        assertThat(run.failureOf("inALibrary").getSuppressed()[0])
                .hasMessageContainingAll("No call reached the mock of the time.", "surrogate.weave.include");
        assertThat(run.failureOf("inTheProject").getSuppressed()[0])
                .hasMessageStartingWith("Under @MockTime the time stood still");
    }

    static class Refused {
        @Test
        void unreadable(@MockTime("29/02/2024") MockClock clock) {}

        @Test
        void noSuchDay(@MockTime("2023-02-29") MockClock clock) {}

        @Test
        void otherType(@MockTime Clock clock) {}

        @Test
        void twoValues(@MockTime("2024-01-01") MockClock one, @MockTime("2025-01-01") MockClock other) {}

        @Test
        void tooFar(@MockTime MockClock clock) {
            clock.set(Instant.MAX);
        }
    }

    @Test
    void refusesWithTheCauseAndTheFix() {
        Run run = Run.of(Refused.class);

        assertThat(run.failureOf("unreadable"))
                .hasMessageContainingAll(
                        "@MockTime parameter", "\"29/02/2024\" is no ISO instant", "\n  2024-02-29T10:00:00Z");
        assertThat(run.failureOf("noSuchDay")).hasMessageContaining("not a leap year");
        assertThat(run.failureOf("otherType")).hasMessageContaining("Its type is Clock. Declare it as MockClock");
        assertThat(run.failureOf("twoValues")).hasMessageContaining("starts it at another time. Keep one value.");
        assertThat(run.failureOf("tooFar")).hasMessageContaining("is beyond what System.currentTimeMillis() can tell");
    }
}
