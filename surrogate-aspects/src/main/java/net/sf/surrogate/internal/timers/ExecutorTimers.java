package net.sf.surrogate.internal.timers;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import org.jspecify.annotations.Nullable;

/** Makes the tasks of a {@code ScheduledThreadPoolExecutor} follow a clock. Before JDK 25, that serves {@code CompletableFuture} too. */
final class ExecutorTimers {
    private static final Class<?> EXECUTOR = ScheduledThreadPoolExecutor.class;

    /** The delay that a {@code schedule} method has worked out, until it has made its task. */
    private static final ThreadLocal<@Nullable Wish> WISHED = new ThreadLocal<>();

    /** The alarm of that task, until the executor has it. */
    private static final ThreadLocal<@Nullable OfExecutor> MADE = new ThreadLocal<>();

    private final Class<?> taskType;
    private final Field time;
    private final Field period;
    private final Field queue;
    private final Field queueLock;

    private record Wish(Agenda agenda, Object executor, Duration delay) {}

    ExecutorTimers(HookTable table) throws ReflectiveOperationException {
        taskType = HookTable.type(EXECUTOR.getName() + "$ScheduledFutureTask");
        time = table.field(taskType, "time");
        period = table.field(taskType, "period");
        queue = table.field(ThreadPoolExecutor.class, "workQueue");
        queueLock = table.field(HookTable.type(EXECUTOR.getName() + "$DelayedWorkQueue"), "lock");
    }

    void addHooks(HookTable table) {

        table.add(MethodHook.onEntry(EXECUTOR, "triggerTime", this::noteDelay));
        table.add(MethodHook.afterwards(taskType, "<init>", operands -> {
            Wish wish = WISHED.get();
            WISHED.remove();
            MADE.set(wish == null ? null : new OfExecutor(wish, Objects.requireNonNull(operands[0])));
        }));
        table.add(MethodHook.onEntry(EXECUTOR, "delayedExecute", operands -> {
            OfExecutor alarm = MADE.get();
            if (alarm != null) {
                alarm.queued = (Runnable) Objects.requireNonNull(operands[1]);
                alarm.park();
            }
        }));
        table.add(MethodHook.afterwards(EXECUTOR, "delayedExecute", operands -> {
            OfExecutor alarm = MADE.get();
            MADE.remove();
            if (alarm != null) {
                alarm.agenda.add(alarm);
            }
        }));
        table.add(MethodHook.onReceiver(taskType, "run", task -> withAlarm(task, Alarm::begin)));
        table.add(MethodHook.afterwards(
                taskType, "setNextRunTime", operands -> withAlarm(operands[0], OfExecutor::park)));
        table.add(MethodHook.afterwards(
                taskType,
                "run",
                operands -> withAlarm(operands[0], alarm -> {
                    // Code of the user's has run it, and no worker.
                    if (!alarm.isWithWorker) {
                        alarm.endRun();
                    }
                })));
        // A worker comes here once a decorator's code and afterExecute have run too.
        for (String method : Lists.of("getTask", "processWorkerExit")) {
            table.add(MethodHook.onReceiver(ThreadPoolExecutor.class, method, executor -> {
                if (Alarm.ofThisThread() instanceof OfExecutor alarm) {
                    alarm.endRun();
                }
            }));
        }
        // The queue asks under its lock, and must see the task as parked.
        table.add(MethodHook.onReturn(
                taskType,
                "getDelay",
                (real, operands) ->
                        Alarm.of(operands[0]) instanceof OfExecutor alarm && !alarm.lock.isHeldByCurrentThread()
                                ? (Object) alarm.delayIn(operands[1])
                                : real));
    }

    private void noteDelay(@Nullable Object[] operands) {
        if (operands.length == 3 && operands[1] instanceof Long delay && operands[2] instanceof TimeUnit unit) {
            Agenda agenda = TimerHooks.agendaOfCaller();
            Duration length = Duration.ofNanos(Math.max(0, unit.toNanos(delay)));
            WISHED.set(agenda == null ? null : new Wish(agenda, Objects.requireNonNull(operands[0]), length));
        }
    }

    private static void withAlarm(@Nullable Object task, Consumer<OfExecutor> action) {
        if (Alarm.of(task) instanceof OfExecutor alarm) {
            action.accept(alarm);
        }
    }

    private final class OfExecutor extends Alarm {
        private final ThreadPoolExecutor executor;
        private final BlockingQueue<Runnable> tasks;
        private final ReentrantLock lock;

        /** What stands in the queue, which is not the task itself if a subclass decorates it. */
        private Runnable queued;

        /** Whether it has been released to the executor's workers, and has not run since. */
        private volatile boolean isWithWorker;

        @SuppressWarnings("unchecked")
        OfExecutor(Wish wish, Object task) {
            super(wish.agenda, task, wish.delay);
            executor = (ThreadPoolExecutor) wish.executor;
            tasks = (BlockingQueue<Runnable>) TimerHooks.read(queue, executor, Object.class);
            lock = TimerHooks.read(queueLock, tasks, ReentrantLock.class);
            queued = (Runnable) task;
        }

        void park() {
            PrivateFields.write(time, task, parkingTime());
        }

        void endRun() {
            isWithWorker = false;
            end(((Future<?>) task).isDone() ? 0 : TimerHooks.read(period, task, Long.class));
        }

        @Override
        boolean release() {
            isWithWorker = true;
            return retime(0);
        }

        @Override
        void returnToRealTime(long delay) {
            var unused = retime(Math.min(delay, Long.MAX_VALUE >> 2));
        }

        /** Gives the task another place in its queue, and tells whether it was there. */
        private boolean retime(long delay) {
            lock.lock();
            try {
                boolean isQueued = tasks.remove(queued);
                PrivateFields.write(time, task, System.nanoTime() + delay);
                return isQueued && tasks.add(queued);
            } finally {
                lock.unlock();
            }
        }

        @Override
        boolean isDropped() {
            return ((Future<?>) task).isCancelled() || executor.isTerminated();
        }
    }
}
