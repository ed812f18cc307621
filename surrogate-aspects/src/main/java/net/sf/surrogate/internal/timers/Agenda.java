package net.sf.surrogate.internal.timers;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Monitors;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** The scheduled tasks that follow one clock. It measures in the time that has elapsed on that clock, which never goes back. */
public final class Agenda implements Substitute {
    private static final long PATIENCE_SECONDS = 10;
    private static final long POLL_MILLIS = 10;

    private final Hands hands;

    /** Held by the thread that is running what falls due. */
    private final ReentrantLock turn = new ReentrantLock();

    private final NavigableSet<Alarm> waiting = new TreeSet<>(
            Comparator.<Alarm, Duration>comparing(alarm -> alarm.due).thenComparingLong(alarm -> alarm.order));

    /** The tasks that have been released to their executors, and have not ended. */
    private final Set<Alarm> released = new LinkedHashSet<>();

    private volatile Duration elapsed = Duration.ZERO;
    private long nextOrder;
    private boolean open;

    /** The clock that an agenda reads and moves. */
    public interface Hands {
        Instant instant();

        /** Moves the time, runs no task, and tells {@link Agenda#noteStep}. */
        void moveBy(Duration step);

        /** Tells whether the calling thread is one that an earlier test has left running. */
        boolean isOnLeftoverThread();
    }

    public Agenda(Hands hands) {
        this.hands = hands;
    }

    /** Makes what the scope's threads schedule follow the clock. */
    public void putIn(Scope scope) {
        TimerHooks.REQUEST.run();
        synchronized (this) {
            open = true;
        }
        scope.substitutes().put(this, TimerHooks.REQUEST);
    }

    /** Tells whether the calling thread is running a task that follows a clock. */
    public static boolean isInTask() {
        return Alarm.ofThisThread() != null;
    }

    Hands hands() {
        return hands;
    }

    Duration elapsed() {
        return elapsed;
    }

    /** Hears that the clock has moved. A step back postpones only the tasks that wait for a date. */
    public synchronized void noteStep(Duration step) {
        if (!step.isNegative()) {
            elapsed = elapsed.plus(step);
            return;
        }
        for (Alarm alarm : Lists.copyOf(waiting)) {
            if (alarm.waitsForDate()) {
                setDue(alarm, alarm.due.minus(step));
            }
        }
    }

    private void setDue(Alarm alarm, Duration due) {
        waiting.remove(alarm);
        alarm.due = due;
        waiting.add(alarm);
    }

    /**
     * Moves the clock, and runs each task that falls due on the way. Returns false, having done nothing, if it is called in a task.
     *
     * @param step tells how far, once the tasks that are running have ended
     * @param waitsForTurn whether to wait for another thread that is moving the clock, or else to return false
     */
    public boolean move(Supplier<Duration> step, boolean waitsForTurn) {
        if (isInTask() || !(waitsForTurn || turn.tryLock())) {
            return false;
        }
        if (waitsForTurn) {
            turn.lock();
        }
        try {
            awaitReleased();
            Duration amount = step.get();
            if (amount.isNegative()) {
                hands.moveBy(amount);
            }
            runUntil(amount.isNegative() ? elapsed : elapsed.plus(amount));
            return true;
        } finally {
            turn.unlock();
        }
    }

    private void runUntil(Duration target) {
        for (Alarm next = takeDueBy(target); next != null; next = takeDueBy(target)) {
            reach(next.due);
            release(next);
            awaitReleased();
        }
        reach(target);
    }

    /** Moves the clock forwards to a point, unless a task's sleep has taken it further. */
    private void reach(Duration point) {
        Duration step = point.minus(elapsed);
        if (!step.isNegative()) {
            hands.moveBy(step);
        }
    }

    private synchronized @Nullable Alarm takeDueBy(Duration target) {
        Alarm first = waiting.isEmpty() || waiting.first().due.compareTo(target) > 0 ? null : waiting.pollFirst();
        if (first != null) {
            released.add(first);
        }
        return first;
    }

    private void release(Alarm alarm) {
        alarm.scope = CurrentScope.carried();
        if (!alarm.release()) {
            ended(alarm, null);
        }
    }

    /** Takes a task that its executor has just accepted, and releases it at once if it has no delay. */
    void add(Alarm alarm) {
        Alarm parent = Alarm.ofThisThread();
        boolean isDue = alarm.due.compareTo(elapsed) <= 0;
        alarm.follow();
        synchronized (this) {
            alarm.order = nextOrder++;
            alarm.series = parent != null && parent.agenda == this ? parent.series : alarm.order;
            alarm.leaves = !open;
            (isDue ? released : waiting).add(alarm);
        }
        if (isDue) {
            release(alarm);
        } else if (alarm.leaves) {
            ended(alarm, alarm.due);
        }
    }

    /** Counts a task as released that is no scheduler's, unless it has ended already. */
    synchronized void expect(Alarm alarm, BooleanSupplier hasEnded) {
        if (!hasEnded.getAsBoolean()) {
            released.add(alarm);
        }
    }

    /** Hears that a task has run, or never will. If it repeats, it is next due at the given point. */
    void ended(Alarm alarm, @Nullable Duration next) {
        synchronized (this) {
            waiting.remove(alarm);
            released.remove(alarm);
            alarm.thread = null;
            notifyAll();
            if (next != null && !alarm.leaves) {
                setDue(alarm, next);
                return;
            }
        }
        alarm.unfollow();
        if (next != null) {
            alarm.returnToRealTime(Backports.nanosOf(Alarm.atLeastZero(next.minus(elapsed))));
        }
    }

    /** Waits until no task is running. A task releases those that it starts before it ends, so an endless series never is. */
    private void awaitReleased() {
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            for (List<Alarm> busy = busyOnes(); !busy.isEmpty(); busy = busyOnes()) {
                if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
                    throw stuck(busy.get(0));
                }
                interrupted |= !pause();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized List<Alarm> releasedOnes() {
        return Lists.copyOf(released);
    }

    /** Returns the released tasks, once those that their executors have dropped are taken out. */
    private List<Alarm> busyOnes() {
        for (Alarm alarm : releasedOnes()) {
            if (alarm.isDropped() && alarm.thread == null) {
                ended(alarm, null);
            }
        }
        return releasedOnes();
    }

    /** Waits a little for a task to end, and returns false if it was interrupted. */
    private synchronized boolean pause() {
        return released.isEmpty() || Monitors.pause(this, POLL_MILLIS);
    }

    private AssertionError stuck(Alarm alarm) {
        StringBuilder text =
                new StringBuilder("The clock stopped at " + hands.instant() + ": what was due then has not ended"
                        + " within " + PATIENCE_SECONDS
                        + " real seconds. A task must not wait for the test or for a later time,"
                        + " nor schedule itself for ever with no delay. If it sleeps, set skipSleeps.");
        Thread thread = alarm.thread;
        if (thread == null) {
            text.append("\nThe latest task has not started yet. Its executor may be busy with other work.");
        } else {
            text.append("\nThread " + thread.getName() + " is running one:");
            Stream.of(thread.getStackTrace())
                    .filter(frame -> !Frames.isHidden(frame.getClassName()))
                    .forEach(frame -> text.append("\n    at ").append(frame));
        }
        return Failures.broken(text.toString());
    }

    @Override
    public Object subject() {
        return Agenda.class;
    }

    /** Returns what gives a test's tasks back to real time, and gives those of its class the delays that they have now. */
    @Override
    public synchronized Runnable checkpoint() {
        long firstOfTest = nextOrder;
        boolean wasOpen = open;
        Map<Alarm, Duration> delays = new HashMap<>();
        waiting.forEach(alarm -> delays.put(alarm, alarm.delay()));
        return () -> {
            letGoFrom(firstOfTest, wasOpen);
            synchronized (this) {
                delays.forEach((alarm, delay) -> {
                    if (waiting.contains(alarm)) {
                        setDue(alarm, elapsed.plus(delay));
                    }
                });
            }
        };
    }

    @Override
    public void end() {
        letGoFrom(0, false);
    }

    /** Gives the tasks of this series and of all later ones back to real time. One that is running goes back as it ends. */
    private void letGoFrom(long series, boolean staysOpen) {
        List<Alarm> leaving = new ArrayList<>();
        synchronized (this) {
            open = staysOpen;
            Stream.concat(waiting.stream(), released.stream()).forEach(alarm -> alarm.leaves |= alarm.series >= series);
            waiting.stream().filter(alarm -> alarm.leaves).forEach(leaving::add);
            leaving.forEach(waiting::remove);
        }
        leaving.forEach(alarm -> ended(alarm, alarm.due));
        var unused = busyOnes();
    }
}
