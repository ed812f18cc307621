package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a test schedules under {@code runTimers}. Each test runs on every kind of scheduler that the JDK has. */
@SuppressWarnings({"FutureReturnValueIgnored", "JavaUtilDate"})
class TimersTest {
    private static final ScheduledExecutorService OLD_POOL = oldPool();

    private final List<String> log = new CopyOnWriteArrayList<>();

    private static ScheduledExecutorService oldPool() {
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(2, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });
        pool.prestartAllCoreThreads();
        return pool;
    }

    static Stream<ScheduledExecutorService> executors() {
        return Stream.of(
                        Executors.newSingleThreadScheduledExecutor(),
                        new ScheduledThreadPoolExecutor(3),
                        new ForkJoinPool(2))
                .filter(ScheduledExecutorService.class::isInstance)
                .map(ScheduledExecutorService.class::cast);
    }

    @Nested
    class FollowingTheClock {
        @MockTime(value = "2024-01-01T00:00:00Z", runTimers = true)
        MockClock clock;

        @ParameterizedTest(autoCloseArguments = false)
        @MethodSource("net.sf.surrogate.it.time.TimersTest#executors")
        void futuresActAsUsual(ScheduledExecutorService executor) throws Exception {
            ScheduledFuture<Instant> soon = executor.schedule(() -> Instant.now(), 1, TimeUnit.MILLISECONDS);
            ScheduledFuture<?> failing = executor.scheduleAtFixedRate(
                    () -> {
                        log.add("fails");
                        throw new ArithmeticException();
                    },
                    1,
                    1,
                    TimeUnit.HOURS);
            ScheduledFuture<?> cancelled = executor.schedule(() -> log.add("cancelled"), 2, TimeUnit.HOURS);
            assertThatThrownBy(() -> soon.get(50, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);

            clock.advance(Duration.ofMinutes(30));
            assertThat(soon.isDone()).isTrue();
            assertThat(soon.get()).isEqualTo("2024-01-01T00:00:00.001Z");
            assertThat(cancelled.getDelay(TimeUnit.MINUTES)).isEqualTo(90);
            assertThat(cancelled.cancel(false)).isTrue();

            clock.advance(Duration.ofDays(1));
            assertThat(log).containsExactly("fails");
            assertThatThrownBy(failing::get).hasCauseInstanceOf(ArithmeticException.class);
            executor.shutdownNow();
        }

        @ParameterizedTest(autoCloseArguments = false)
        @MethodSource("net.sf.surrogate.it.time.TimersTest#executors")
        void shutdownKeepsOnlyTheTasksThatRunOnce(ScheduledExecutorService executor) throws Exception {
            executor.schedule(() -> log.add("once"), 1, TimeUnit.HOURS);
            executor.scheduleWithFixedDelay(() -> log.add("again"), 1, 1, TimeUnit.MINUTES);
            executor.shutdown();
            assertThat(executor.awaitTermination(50, TimeUnit.MILLISECONDS)).isFalse();

            clock.advance(Duration.ofHours(1));

            assertThat(log).containsExactly("once");
            assertThat(executor.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        }

        @Test
        void waitsForATaskWithNoDelay() throws InterruptedException {
            CountDownLatch started = new CountDownLatch(1);
            OLD_POOL.submit(() -> {
                started.countDown();
                Thread.sleep(100);
                return log.add("ended");
            });
            started.await();

            clock.advance(Duration.ZERO);

            assertThat(log).containsExactly("ended");
        }

        @Test
        void waitsForWhatTheExecutorDoesAfterATask() {
            ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(2) {
                @Override
                protected void afterExecute(Runnable task, Throwable failure) {
                    LockSupport.parkNanos(30_000_000);
                    log.add("after");
                }
            };
            executor.scheduleAtFixedRate(() -> log.add("task"), 1, 1, TimeUnit.HOURS);

            clock.advance(Duration.ofHours(2));

            assertThat(log).containsExactly("task", "after", "task", "after");
            executor.shutdownNow();
        }

        @Test
        void aTimersDatesAreTheClocks() {
            Timer timer = new Timer("reminder", true);
            TimerTask task = new TimerTask() {
                @Override
                public void run() {
                    log.add(Thread.currentThread().getName() + " " + Instant.ofEpochMilli(scheduledExecutionTime()));
                }
            };
            timer.schedule(task, Date.from(Instant.parse("2024-01-02T00:00:00Z")));

            clock.set(Instant.parse("2023-01-01T00:00:00Z"));
            clock.advance(Duration.ofDays(2));
            assertThat(log).isEmpty();
            clock.set(Instant.parse("2024-02-01T00:00:00Z"));

            assertThat(log).containsExactly("reminder 2024-01-02T00:00:00Z");
            assertThat(task.cancel()).isFalse();
            timer.cancel();
        }

        @Test
        void aDayOfTicksRunsEach() {
            AtomicInteger ticks = new AtomicInteger();
            Future<?> ticking = OLD_POOL.scheduleAtFixedRate(ticks::incrementAndGet, 1, 1, TimeUnit.SECONDS);

            clock.advance(Duration.ofDays(1));

            assertThat(ticks).hasValue(86_400);
            ticking.cancel(false);
        }

        @Test
        void anEndlessSeriesAtOneInstantFailsTheAdvance() {
            ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
            executor.schedule(
                    new Runnable() {
                        @Override
                        public void run() {
                            LockSupport.parkNanos(1_000_000);
                            executor.execute(this);
                        }
                    },
                    1,
                    TimeUnit.HOURS);

            assertThatThrownBy(() -> clock.advance(Duration.ofDays(1)))
                    .hasMessageContaining("nor schedule itself for ever");
            executor.shutdownNow();
        }

        @Test
        void theQueueHoldsTheTasksInTheirOrder() {
            ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1);
            Future<?> late = executor.schedule(() -> log.add("late"), 2, TimeUnit.HOURS);
            Future<?> soon = executor.schedule(() -> log.add("soon"), 1, TimeUnit.HOURS);

            assertThat((Object) executor.getQueue().peek()).isSameAs(soon);
            assertThat(new ArrayList<Object>(executor.shutdownNow())).containsExactlyInAnyOrder(late, soon);
            clock.advance(Duration.ofDays(1));
            assertThat(log).isEmpty();
        }

        @Test
        void aTaskThatNeverEndsFailsTheAdvanceWithItsStack() {
            Semaphore gate = new Semaphore(0);
            OLD_POOL.schedule(() -> gate.acquireUninterruptibly(), 1, TimeUnit.HOURS);

            assertThatThrownBy(() -> clock.advance(Duration.ofDays(1)))
                    .hasMessageContainingAll(
                            "The clock stopped at 2024-01-01T01:00:00Z", "Semaphore.acquireUninterruptibly");
            gate.release();
        }
    }

    @Test
    void aSkippedSleepRunsWhatFallsDueExceptInATask(
            @MockTime(value = "2024-01-01T00:00:00Z", runTimers = true, skipSleeps = true) MockClock clock)
            throws InterruptedException {
        OLD_POOL.schedule(
                () -> {
                    Thread.sleep(5_000);
                    return log.add("first " + Instant.now());
                },
                1,
                TimeUnit.SECONDS);
        OLD_POOL.schedule(() -> log.add("second " + Instant.now()), 2, TimeUnit.SECONDS);

        Thread.sleep(60_000);

        assertThat(log).containsExactly("first 2024-01-01T00:00:06Z", "second 2024-01-01T00:00:06Z");
        assertThat(clock.instant()).isEqualTo("2024-01-01T00:01:00Z");
    }

    @Test
    void withoutRunTimersTheyKeepRealTime(@MockTime MockClock clock) throws Exception {
        Future<?> late = OLD_POOL.schedule(() -> log.add("late"), 1, TimeUnit.HOURS);
        clock.advance(Duration.ofDays(1));

        assertThat(OLD_POOL.schedule(() -> "soon", 1, TimeUnit.MILLISECONDS).get())
                .isEqualTo("soon");
        assertThat(late.cancel(false)).isTrue();
    }

    static class LeavesTasks {
        static final Semaphore RUNS = new Semaphore(0);
        static final List<Runnable> STOPS = new ArrayList<>();

        @Test
        void schedules(@MockTime(runTimers = true) MockClock clock) {
            executors().forEach(executor -> {
                executor.schedule(() -> RUNS.release(), TimeUnit.DAYS.toMillis(1) + 20, TimeUnit.MILLISECONDS);
                STOPS.add(executor::shutdownNow);
            });
            Timer timer = new Timer(true);
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            RUNS.release();
                        }
                    },
                    TimeUnit.DAYS.toMillis(1) + 20);
            STOPS.add(timer::cancel);
            clock.advance(Duration.ofDays(1));
            assertThat(RUNS.availablePermits()).isZero();
        }
    }

    @Test
    void whatIsPendingGoesBackToRealTime() throws InterruptedException {
        Run.of(LeavesTasks.class).assertPasses(1);

        assertThat(LeavesTasks.RUNS.tryAcquire(LeavesTasks.STOPS.size(), 1, TimeUnit.MINUTES))
                .isTrue();
        LeavesTasks.STOPS.forEach(Runnable::run);
    }

    static class WithTheClasssClock {
        @MockTime(runTimers = true)
        static MockClock clock;

        static final AtomicInteger RUNS = new AtomicInteger();
        static Future<?> ofClass;

        @BeforeAll
        static void start() {
            ofClass = OLD_POOL.scheduleAtFixedRate(RUNS::incrementAndGet, 60, 60, TimeUnit.MINUTES);
        }

        @RepeatedTest(3)
        void startsWithTheDelaysOfTheSetUp() {
            RUNS.set(0);
            clock.advance(Duration.ofMinutes(100));
            assertThat(RUNS).hasValue(1);
        }

        @AfterAll
        static void stop() {
            ofClass.cancel(false);
        }
    }

    @Test
    void aClasssTasksServeEachOfItsTests() {
        Run.of(WithTheClasssClock.class).assertPasses(3);
    }

    static class SideBySide {
        static final Meeting ALL = new Meeting(4);

        @ParameterizedTest
        @ValueSource(ints = {1, 2, 3, 4})
        void ticks(int hours, @MockTime(value = "2024-01-01T00:00:00Z", runTimers = true) MockClock clock)
                throws Throwable {
            List<Instant> seen = new CopyOnWriteArrayList<>();
            Future<?> ticking = OLD_POOL.scheduleAtFixedRate(() -> seen.add(Instant.now()), 1, 1, TimeUnit.MINUTES);
            ALL.during(() -> clock.advance(Duration.ofHours(hours)));
            ticking.cancel(false);

            assertThat(seen).hasSize(60 * hours).isSorted().endsWith(clock.instant());
        }
    }

    @Test
    void clocksThatShareAPoolKeepApart() {
        Run.inParallel(SideBySide.class).assertPasses(4);
    }

    static class TimesOut {
        @MockTime(runTimers = true)
        static MockClock clock;

        @Test
        @Timeout(value = 50, unit = TimeUnit.MILLISECONDS)
        void waits() throws InterruptedException {
            Thread.sleep(20_000);
        }
    }

    @Test
    void junitsTimeOutKeepsRealTime() {
        assertThat(Run.of(TimesOut.class).onlyFailure()).isInstanceOf(TimeoutException.class);
    }
}
