package net.sf.surrogate.internal.timers;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jvm.WeakKey;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.Tasks;
import org.jspecify.annotations.Nullable;

/** One scheduled task that follows a clock. A subclass knows one kind of scheduler. */
abstract class Alarm {
    /** How far ahead a task is parked. Its due time is added, up to the next limit, so that a queue keeps its order. */
    private static final Duration CENTURY = Duration.ofDays(36_500);

    private static final Duration MOST_ADDED = Duration.ofDays(14_600);

    /** The alarms that follow a clock, by the object that their scheduler's hooks see. */
    private static final Map<WeakKey, Alarm> BY_TASK = new ConcurrentHashMap<>();

    private static final ThreadLocal<@Nullable Alarm> OF_THREAD = new ThreadLocal<>();

    /** The real moment from which tasks are parked. */
    private static final long EPOCH = System.nanoTime();

    final Agenda agenda;
    final Object task;

    /** When it is due, in the agenda's elapsed time. */
    volatile Duration due;

    /** Its place among those that are due at one instant. */
    long order = -1;

    /** The order of the first task in the series of tasks that scheduled each other. */
    long series;

    /** Whether it is to go back to real time. */
    volatile boolean leaves;

    /** The scope that released it, and for which it runs. */
    volatile @Nullable Scope scope;

    /** The thread that is running it. */
    volatile @Nullable Thread thread;

    private @Nullable Alarm outer;

    Alarm(Agenda agenda, Object task, Duration delay) {
        this.agenda = agenda;
        this.task = task;
        due = agenda.elapsed().plus(delay);
    }

    /** Returns the alarm of a scheduler's task, or null if that follows no clock. */
    static @Nullable Alarm of(@Nullable Object task) {
        return task == null || BY_TASK.isEmpty() ? null : BY_TASK.get(new WeakKey(task, null, null));
    }

    /** Returns the alarm that this thread is running, or null if there is none. */
    static @Nullable Alarm ofThisThread() {
        return OF_THREAD.get();
    }

    static Duration atLeastZero(Duration length) {
        return length.isNegative() ? Duration.ZERO : length;
    }

    final void follow() {
        BY_TASK.put(new WeakKey(task, null, null), this);
    }

    final void unfollow() {
        BY_TASK.remove(new WeakKey(task, null, null));
    }

    final Duration delay() {
        return due.minus(agenda.elapsed());
    }

    /** Returns the delay in a unit, as {@code Delayed.getDelay} does. */
    final long delayIn(@Nullable Object unit) {
        Duration delay = delay();
        long nanos = delay.isNegative() ? -Backports.nanosOf(delay.negated()) : Backports.nanosOf(delay);
        return ((TimeUnit) Objects.requireNonNull(unit)).convert(nanos, TimeUnit.NANOSECONDS);
    }

    /** Returns the {@code nanoTime} for which the task is parked in its real queue. */
    final long parkingTime() {
        return EPOCH
                + CENTURY.plus(due.compareTo(MOST_ADDED) < 0 ? due : MOST_ADDED).toNanos();
    }

    /** Makes this thread work for the test, as it starts the task. */
    final void begin() {
        if (thread == null) {
            thread = Thread.currentThread();
            outer = OF_THREAD.get();
            OF_THREAD.set(this);
            Tasks.enterFor(Backports.orElse(scope, CurrentScope.get()));
        }
    }

    /**
     * Ends the run that this thread began.
     *
     * @param period the nanoseconds to the next run: from this one's due time, or from now if negative; zero if there is none
     */
    final void end(long period) {
        finish(
                period == 0
                        ? null
                        : period > 0 ? due.plusNanos(period) : agenda.elapsed().minusNanos(period));
    }

    /** Ends the run that this thread began. If the task repeats, it is next due at the given point. */
    final void finish(@Nullable Duration next) {
        if (isRunningHere()) {
            Tasks.exit();
            OF_THREAD.set(outer);
            outer = null;
            agenda.ended(this, next);
        }
    }

    final boolean isRunningHere() {
        return OF_THREAD.get() == this;
    }

    /** Tells whether it waits for a date, and so is later once the clock has been set back. */
    boolean waitsForDate() {
        return false;
    }

    /** Has its executor run it now, and tells whether that still holds it. */
    abstract boolean release();

    /** Has its executor run it after this many real nanoseconds. */
    abstract void returnToRealTime(long delay);

    /** Tells whether its executor will never start it, although it has been released. */
    abstract boolean isDropped();
}
