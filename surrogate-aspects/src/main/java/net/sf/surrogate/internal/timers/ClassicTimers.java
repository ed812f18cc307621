package net.sf.surrogate.internal.timers;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tasks of a {@code java.util.Timer} follow a clock. A timer's loop has no place to hook around a task, so a due task stays
 * parked, and a carrier runs it on the timer's thread.
 */
final class ClassicTimers {
    private static final int SCHEDULED = 1;
    private static final int EXECUTED = 2;

    /** The alarm that a {@code schedule} method has made, until the timer has its task. */
    private static final ThreadLocal<@Nullable OfTimer> MADE = new ThreadLocal<>();

    private final Field queue;
    private final Field timerThread;
    private final Field takesTasks;
    private final Field taskLock;
    private final Field state;
    private final Field nextTime;
    private final Method sched;
    private final Method heapify;
    private final Method removeFirst;
    private final Method first;

    ClassicTimers(HookTable table) throws ReflectiveOperationException {
        queue = table.field(Timer.class, "queue");
        timerThread = table.field(Timer.class, "thread");
        takesTasks = table.field(timerThread.getType(), "newTasksMayBeScheduled");
        taskLock = table.field(TimerTask.class, "lock");
        state = table.field(TimerTask.class, "state");
        nextTime = table.field(TimerTask.class, "nextExecutionTime");
        sched = table.method(Timer.class, "sched", TimerTask.class, long.class, long.class);
        heapify = table.method(queue.getType(), "heapify");
        removeFirst = table.method(queue.getType(), "removeMin");
        first = table.method(queue.getType(), "getMin");
    }

    void addHooks(HookTable table) {
        table.add(MethodHook.onEntry(Timer.class, "schedule", this::makeAlarm));
        table.add(MethodHook.onEntry(Timer.class, "scheduleAtFixedRate", this::makeAlarm));
        table.add(MethodHook.onEntry(Timer.class, "sched", operands -> {
            // A negative time is the JDK's to refuse.
            OfTimer alarm = MADE.get();
            if (alarm != null && alarm.task == operands[1] && (Long) Objects.requireNonNull(operands[2]) >= 0) {
                alarm.period = (Long) Objects.requireNonNull(operands[3]);
                operands[2] = System.currentTimeMillis()
                        + TimeUnit.NANOSECONDS.toMillis(alarm.parkingTime() - System.nanoTime());
            }
        }));
        table.add(MethodHook.afterwards(Timer.class, "sched", operands -> {
            OfTimer alarm = MADE.get();
            MADE.remove();
            if (alarm != null && alarm.task == operands[1]) {
                alarm.agenda.add(alarm);
            }
        }));
        table.add(MethodHook.onReturn(
                TimerTask.class,
                "scheduledExecutionTime",
                (real, operands) ->
                        Alarm.of(operands[0]) instanceof OfTimer alarm ? (Object) alarm.scheduledTime : real));
    }

    @SuppressWarnings("JavaUtilDate")
    private void makeAlarm(@Nullable Object[] operands) {
        MADE.remove();
        Agenda agenda = TimerHooks.agendaOfCaller();
        if (agenda != null
                && operands[0] instanceof Timer timer
                && operands[1] instanceof TimerTask task
                && operands[2] != null) {
            Duration delay = operands[2] instanceof Date date
                    ? Duration.between(agenda.hands().instant(), Instant.ofEpochMilli(date.getTime()))
                    : Duration.ofMillis((Long) operands[2]);
            MADE.set(new OfTimer(agenda, timer, task, delay));
        }
    }

    private final class OfTimer extends Alarm {
        private final Timer timer;
        private final Object tasks;

        /** The milliseconds between runs: negative for a fixed delay, and zero for one run. */
        private volatile long period;

        private volatile long scheduledTime;

        OfTimer(Agenda agenda, Timer timer, TimerTask task, Duration delay) {
            super(agenda, task, delay);
            this.timer = timer;
            tasks = TimerHooks.read(queue, timer, Object.class);
            scheduledTime = dueDate();
        }

        private long dueDate() {
            return agenda.hands().instant().plus(delay()).toEpochMilli();
        }

        @Override
        boolean waitsForDate() {
            return true;
        }

        @Override
        boolean release() {
            TimerTask carrier = new TimerTask() {
                @Override
                public void run() {
                    runOnTimersThread();
                }
            };
            try {
                Access.call(sched, timer, carrier, 0L, 0L);
                return true;
            } catch (IllegalStateException cancelled) {
                return false;
            }
        }

        private void runOnTimersThread() {
            begin();
            Duration next = null;
            try {
                Duration start = agenda.elapsed();
                scheduledTime = period < 0 ? agenda.hands().instant().toEpochMilli() : dueDate();
                if (claim()) {
                    ((TimerTask) task).run();
                    if (period != 0) {
                        next = period > 0 ? due.plusMillis(period) : start.minusMillis(period);
                    }
                }
            } finally {
                finish(next);
            }
        }

        /** Tells whether the task is still to run. One that runs once leaves the queue, as it does in the timer's own loop. */
        private boolean claim() {
            synchronized (tasks) {
                synchronized (TimerHooks.read(taskLock, task, Object.class)) {
                    boolean isScheduled = TimerHooks.read(state, task, Integer.class) == SCHEDULED;
                    if (period == 0 || !isScheduled) {
                        retime(Long.MIN_VALUE);
                        if (Access.call(first, tasks) == task) {
                            Access.call(removeFirst, tasks);
                        }
                        PrivateFields.write(nextTime, task, scheduledTime);
                    }
                    if (period == 0 && isScheduled) {
                        PrivateFields.write(state, task, EXECUTED);
                    }
                    return isScheduled;
                }
            }
        }

        @Override
        void returnToRealTime(long delay) {
            retime(System.currentTimeMillis() + TimeUnit.NANOSECONDS.toMillis(delay));
        }

        private void retime(long date) {
            synchronized (tasks) {
                PrivateFields.write(nextTime, task, date);
                Access.call(heapify, tasks);
                tasks.notifyAll();
            }
        }

        @Override
        boolean isDropped() {
            synchronized (tasks) {
                return !TimerHooks.read(takesTasks, PrivateFields.read(timerThread, timer), Boolean.class);
            }
        }
    }
}
