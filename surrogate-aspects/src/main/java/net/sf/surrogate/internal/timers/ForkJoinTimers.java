package net.sf.surrogate.internal.timers;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** Makes the tasks that a {@code ForkJoinPool} schedules follow a clock. From JDK 25 on, that serves {@code CompletableFuture} too. */
final class ForkJoinTimers {
    /** The alarm of the task that has just been made, until the pool has it. */
    private static final ThreadLocal<@Nullable OfPool> MADE = new ThreadLocal<>();

    private final Class<?> schedulerType;
    private final Class<?> taskType;
    private final Constructor<?> newTask;
    private final Field when;
    private final Field schedulerOfPool;
    private final Method pend;
    private final Method now;

    /** Work that Surrogate has a pool's scheduler thread do. */
    private interface Errand extends Runnable {}

    ForkJoinTimers(HookTable table, Class<?> schedulerType) throws ReflectiveOperationException {
        this.schedulerType = schedulerType;
        taskType = HookTable.type(schedulerType.getName() + "$ScheduledForkJoinTask");
        newTask = table.constructor(
                taskType, long.class, long.class, boolean.class, Runnable.class, Callable.class, ForkJoinPool.class);
        when = table.field(taskType, "when");
        schedulerOfPool = table.field(ForkJoinPool.class, "delayScheduler");
        pend = table.method(schedulerType, "pend", taskType);
        now = table.method(schedulerType, "now");
    }

    void addHooks(HookTable table) {
        table.add(MethodHook.afterwards(taskType, "<init>", operands -> {
            Agenda agenda = operands[4] instanceof Errand ? null : TimerHooks.agendaOfCaller();
            if (agenda != null) {
                OfPool alarm = new OfPool(agenda, operands);
                alarm.park();
                MADE.set(alarm);
            }
        }));
        table.add(MethodHook.afterwards(ForkJoinPool.class, "scheduleDelayedTask", operands -> {
            OfPool alarm = MADE.get();
            MADE.remove();
            if (alarm != null && alarm.task == operands[1]) {
                alarm.agenda.add(alarm);
            }
        }));
        table.add(MethodHook.onReceiver(taskType, "compute", task -> {
            if (Alarm.of(task) instanceof OfPool alarm) {
                alarm.begin();
            }
        }));
        // A periodic task hands itself in again as its run ends.
        table.add(MethodHook.onEntry(schedulerType, "pend", operands -> {
            if (Alarm.of(operands[1]) instanceof OfPool alarm && alarm.isRunningHere()) {
                alarm.park();
            }
        }));
        table.add(MethodHook.afterwards(ForkJoinTask.class, "doExec", operands -> {
            if (Alarm.of(operands[0]) instanceof OfPool alarm) {
                alarm.end(alarm.isDone() ? 0 : alarm.period);
            }
        }));
        table.add(MethodHook.onReturn(
                taskType,
                "getDelay",
                (real, operands) ->
                        Alarm.of(operands[0]) instanceof OfPool alarm ? (Object) alarm.delayIn(operands[1]) : real));
    }

    private final class OfPool extends Alarm {
        private final long period;
        private final ForkJoinPool pool;

        /** Makes the alarm from the operands of its task's constructor. */
        OfPool(Agenda agenda, @Nullable Object[] operands) {
            super(agenda, Objects.requireNonNull(operands[0]), Duration.ofNanos(Math.max(0, (Long)
                    Objects.requireNonNull(operands[1]))));
            period = (Long) Objects.requireNonNull(operands[2]);
            pool = (ForkJoinPool) Objects.requireNonNull(operands[6]);
        }

        void park() {
            setDelay(parkingTime() - System.nanoTime());
        }

        private void setDelay(long delay) {
            PrivateFields.write(when, task, (Long) Objects.requireNonNull(Access.call(now, null)) + delay);
        }

        boolean isDone() {
            return ((Future<?>) task).isDone();
        }

        @Override
        boolean release() {
            returnToRealTime(0);
            return !isDone();
        }

        /**
         * Gives the task another time. Only the scheduler's thread may touch its heap: a task that is handed in leaves the heap if it is
         * there, and else enters it. So one errand takes it out, and the next puts it back.
         */
        @Override
        void returnToRealTime(long delay) {
            onScheduler(() -> {
                if (!isDone()) {
                    onScheduler(() -> {
                        setDelay(delay);
                        handIn(task);
                    });
                    handIn(task);
                }
            });
        }

        private void onScheduler(Errand errand) {
            try {
                handIn(newTask.newInstance(0L, 0L, true, errand, null, pool));
            } catch (ReflectiveOperationException failure) {
                throw Failures.unwrapped(failure);
            }
        }

        private void handIn(Object any) {
            Access.call(pend, PrivateFields.read(schedulerOfPool, pool), any);
        }

        @Override
        boolean isDropped() {
            return ((Future<?>) task).isCancelled() || pool.isTerminated();
        }
    }
}
