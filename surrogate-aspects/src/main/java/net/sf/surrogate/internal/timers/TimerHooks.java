package net.sf.surrogate.internal.timers;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.guard.HookRequest;
import net.sf.surrogate.internal.guard.HookTable;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.jdk.StackFrame;
import net.sf.surrogate.internal.jvm.PrivateFields;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.report.Frames;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** Lists the hooks in the JDK's schedulers, and decides whose tasks follow a clock. */
final class TimerHooks {
    static final HookRequest REQUEST = new HookRequest("runTimers", table -> {
        new ExecutorTimers(table).addHooks(table);
        new ClassicTimers(table).addHooks(table);
        for (Class<?> scheduler : HookTable.present("java.util.concurrent.DelayScheduler")) {
            new ForkJoinTimers(table, scheduler).addHooks(table);
        }
        DelayedAction.addHooks(table);
    });

    /** The packages whose code schedules only what its caller asks for. */
    private static final Set<String> PASSING_ON =
            Sets.of("java.util", "java.util.concurrent", "java.util.function", "java.util.stream", "java.lang.invoke");

    /** The runners, whose time-outs keep real time. */
    private static final Pattern TIME_OUTS =
            Pattern.compile("(worker\\.)?org\\.(junit|testng|gradle|apache\\.maven|pitest)\\.");

    private TimerHooks() {}

    /** Returns the agenda for what this thread is scheduling, or null if that keeps real time. */
    static @Nullable Agenda agendaOfCaller() {
        if (!(CurrentScope.get().substitutes().get(Agenda.class) instanceof Agenda agenda)) {
            return null;
        }
        return !agenda.hands().isOnLeftoverThread() && Jdk.RUNNING.walk(TimerHooks::isCodeUnderTest) ? agenda : null;
    }

    /** Tells whether the nearest frame that asks for the task is neither the JDK's nor a runner's. */
    private static boolean isCodeUnderTest(Iterator<StackFrame> frames) {
        while (frames.hasNext()) {
            Class<?> type = frames.next().type();
            boolean passesOn = Frames.isHidden(type.getName())
                    || PASSING_ON.contains(Backports.packageOf(type))
                    || type == Thread.class
                    || type == Iterable.class
                    || Proxy.isProxyClass(type);
            if (!passesOn) {
                return !Hierarchy.isJdk(type)
                        && !TIME_OUTS.matcher(type.getName()).lookingAt();
            }
        }
        return true;
    }

    /** Reads a field that is open and holds no null. */
    static <T> T read(Field field, @Nullable Object owner, Class<T> type) {
        return type.cast(Objects.requireNonNull(PrivateFields.read(field, owner)));
    }
}
