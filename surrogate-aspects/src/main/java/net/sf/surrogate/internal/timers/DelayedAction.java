package net.sf.surrogate.internal.timers;

import java.lang.reflect.Field;
import java.time.Duration;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.weave.hooks.MethodHook;

/** The action of {@code CompletableFuture.delayedExecutor}. Its scheduled task only hands it to a second executor, and the clock waits for both. */
final class DelayedAction extends Alarm implements Runnable {
    private volatile boolean hasEnded;

    private DelayedAction(Agenda agenda, Runnable action) {
        super(agenda, action, Duration.ZERO);
    }

    static void addHooks(HookTable table) throws ReflectiveOperationException {
        for (Class<?> submitter : HookTable.present("java.util.concurrent.CompletableFuture$TaskSubmitter")) {
            Field action = table.field(submitter, "action");
            table.add(MethodHook.onEntry(
                    HookTable.type("java.util.concurrent.CompletableFuture$DelayedExecutor"), "execute", operands -> {
                        Agenda agenda = TimerHooks.agendaOfCaller();
                        if (agenda != null && operands[1] instanceof Runnable given) {
                            operands[1] = new DelayedAction(agenda, given);
                        }
                    }));
            table.add(MethodHook.onReceiver(submitter, "run", self -> {
                Alarm scheduled = Alarm.ofThisThread();
                if (scheduled != null && PrivateFields.read(action, self) instanceof DelayedAction delayed) {
                    delayed.scope = scheduled.scope;
                    delayed.series = scheduled.series;
                }
            }));
            table.add(MethodHook.afterwards(submitter, "run", operands -> {
                if (Agenda.isInTask() && PrivateFields.read(action, operands[0]) instanceof DelayedAction delayed) {
                    delayed.agenda.expect(delayed, () -> delayed.hasEnded);
                }
            }));
        }
    }

    @Override
    public void run() {
        begin();
        try {
            ((Runnable) task).run();
        } finally {
            hasEnded = true;
            finish(null);
        }
    }

    /** Does nothing, since its executor has it already. */
    @Override
    boolean release() {
        return true;
    }

    /** Does nothing, since it never waits for a time. */
    @Override
    void returnToRealTime(long delay) {}

    @Override
    boolean isDropped() {
        return leaves;
    }
}
