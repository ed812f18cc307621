package net.sf.surrogate.it.time;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Draws tasks, cancellations and moves of the clock, and compares the firings with those of a plain list. */
class TimersModelTest {
    private final List<ScheduledExecutorService> executors =
            TimersTest.executors().collect(Collectors.toList());
    private final Timer timer = new Timer(true);

    private final List<String> fired = new CopyOnWriteArrayList<>();
    private final List<Runnable> cancellations = new CopyOnWriteArrayList<>();

    private final List<String> expected = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private long now;

    /** A task as it is drawn. One that runs once may schedule another. */
    private record Task(int name, int scheduler, int delay, int period, boolean atFixedRate, Task next) {}

    private static final class Entry {
        final Task task;
        long due;
        boolean pending = true;

        Entry(Task task, long due) {
            this.task = task;
            this.due = due;
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 30));
    }

    @AfterEach
    void stop() {
        executors.forEach(ScheduledExecutorService::shutdownNow);
        timer.cancel();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void firesAsTheModelDoes(int seed, @MockTime(value = "1970-01-01T00:00:00Z", runTimers = true) MockClock clock) {
        Random random = new Random(seed);
        for (int step = 0; step < 40; step++) {
            int choice = random.nextInt(5);
            if (choice < 2) {
                Task task = draw(random);
                schedule(task);
                entries.add(new Entry(task, now + task.delay));
            } else if (choice == 2 && !entries.isEmpty()) {
                int index = random.nextInt(entries.size());
                cancellations.get(index).run();
                entries.get(index).pending = false;
            } else {
                moveModelTo(now + random.nextInt(25));
                if (random.nextBoolean()) {
                    clock.set(Instant.ofEpochMilli(now));
                } else {
                    clock.advance(Duration.ofMillis(now - clock.millis()));
                }
                assertThat(fired).isEqualTo(expected);
            }
        }
        assertThat(fired).isNotEmpty();
    }

    private Task draw(Random random) {
        int period = random.nextInt(3) == 0 ? 1 + random.nextInt(15) : 0;
        Task next = period == 0 && random.nextBoolean() ? draw(random) : null;
        return new Task(
                random.nextInt(1000),
                random.nextInt(executors.size() + 1),
                1 + random.nextInt(20),
                period,
                random.nextBoolean(),
                next);
    }

    private void moveModelTo(long target) {
        while (true) {
            Entry first = entries.stream()
                    .filter(entry -> entry.pending && entry.due <= target)
                    .min(Comparator.comparingLong(entry -> entry.due))
                    .orElse(null);
            if (first == null) {
                now = target;
                return;
            }
            expected.add(first.task.name + " at " + first.due);
            if (first.task.next != null) {
                entries.add(new Entry(first.task.next, first.due + first.task.next.delay));
            }
            first.pending = first.task.period > 0;
            first.due += first.task.period;
        }
    }

    private void schedule(Task task) {
        TimerTask work = new TimerTask() {
            @Override
            public void run() {
                fired.add(task.name + " at " + System.currentTimeMillis());
                if (task.next != null) {
                    schedule(task.next);
                }
            }
        };
        if (task.scheduler == executors.size()) {
            scheduleOnTimer(task, work);
            cancellations.add(work::cancel);
        } else {
            Future<?> future = scheduleOn(executors.get(task.scheduler), task, work);
            cancellations.add(() -> future.cancel(false));
        }
    }

    private void scheduleOnTimer(Task task, TimerTask work) {
        if (task.period == 0) {
            timer.schedule(work, task.delay);
        } else if (task.atFixedRate) {
            timer.scheduleAtFixedRate(work, task.delay, task.period);
        } else {
            timer.schedule(work, task.delay, task.period);
        }
    }

    private static Future<?> scheduleOn(ScheduledExecutorService executor, Task task, Runnable work) {
        if (task.period == 0) {
            return executor.schedule(work, task.delay, TimeUnit.MILLISECONDS);
        }
        return task.atFixedRate
                ? executor.scheduleAtFixedRate(work, task.delay, task.period, TimeUnit.MILLISECONDS)
                : executor.scheduleWithFixedDelay(work, task.delay, task.period, TimeUnit.MILLISECONDS);
    }
}
