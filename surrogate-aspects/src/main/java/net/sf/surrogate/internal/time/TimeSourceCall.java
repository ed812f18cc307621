package net.sf.surrogate.internal.time;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.IncomingCall;
import org.jspecify.annotations.Nullable;

/** One call of a time source, and what it gives under a test's time. What the JDK would refuse is left to the JDK. */
record TimeSourceCall(MockedTime time, MockedMember source, IncomingCall call, Supplier<@Nullable Object> real) {
    private static final int NANOS_IN_MILLI = 1_000_000;

    @Nullable
    Object result() {
        Clock clock = time.clock();
        return switch (source.name()) {
            case "currentTimeMillis" -> clock.millis();
            case "nanoTime" -> time.nanoTime();
            case "instant", "millis" -> ofClock(SystemClocks.rebuiltOn(clock, call.receiver()));
            case "now", "dateNow" -> now(clock);
            case "sleep" -> sleep();
            default -> setTo(clock.millis());
        };
    }

    private @Nullable Object ofClock(@Nullable Clock rebuilt) {
        if (rebuilt == null) {
            return real.get();
        }
        return source.name().equals("instant") ? rebuilt.instant() : (Object) rebuilt.millis();
    }

    /** Answers a {@code now} or {@code dateNow} through the overload that takes a clock, which each has. */
    private @Nullable Object now(Clock base) {
        Clock clock = base;
        if (call.arguments().length > 0) {
            Object given = call.arguments()[0];
            clock = given instanceof ZoneId zone ? base.withZone(zone) : SystemClocks.rebuiltOn(base, given);
        }
        try {
            if (clock == null || isOverridden()) {
                return real.get();
            }
            return source.type().getMethod(source.name(), Clock.class).invoke(call.receiver(), clock);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    /** Tells whether the receiver is a chronology that is not the JDK's, and reads the time in its own code. */
    private boolean isOverridden() throws NoSuchMethodException {
        Object chronology = call.receiver();
        return chronology != null
                && !Hierarchy.isJdk(chronology
                        .getClass()
                        .getMethod(source.name(), source.executable().getParameterTypes())
                        .getDeclaringClass());
    }

    /**
     * Returns a date or calendar that is set to this time. The real code makes it, and so chooses its kind, zone and
     * locale.
     */
    private @Nullable Object setTo(long millis) {
        Object made = real.get();
        if (made instanceof Calendar calendar) {
            calendar.setTimeInMillis(millis);
        } else if (made instanceof Date date) {
            setTime(date, millis);
        }
        return made;
    }

    @SuppressWarnings("JavaUtilDate")
    private static void setTime(Date date, long millis) {
        date.setTime(millis);
    }

    private @Nullable Object sleep() {
        Duration length = lengthOfSleep();
        try {
            if (length != null
                    && !length.isNegative()
                    && !Thread.currentThread().isInterrupted()
                    && time.skipSleep(length)) {
                return null;
            }
        } catch (AssertionError stuckTask) {
            throw call.scope().usage().remembered().remember(stuckTask);
        }
        return real.get();
    }

    /** Returns the length of the sleep, or null if it is malformed or meant to last for ever. */
    private @Nullable Duration lengthOfSleep() {
        @Nullable Object[] arguments = call.arguments();
        if (!(arguments[0] instanceof Long amount)) {
            return (Duration) arguments[0];
        }
        TimeUnit unit = call.receiver() instanceof TimeUnit given ? given : TimeUnit.MILLISECONDS;
        if (amount < 0 || amount == Long.MAX_VALUE || unit.toMillis(amount) == Long.MAX_VALUE) {
            return null;
        }
        int nanos = arguments.length > 1 && arguments[1] instanceof Integer given ? given : 0;
        if (nanos < 0 || nanos >= NANOS_IN_MILLI) {
            return null;
        }
        // Nanoseconds would overflow for a sleep of centuries.
        boolean isFine = unit.compareTo(TimeUnit.MILLISECONDS) < 0;
        long millis = unit.toMillis(amount);
        long rest = isFine ? unit.toNanos(amount - unit.convert(millis, TimeUnit.MILLISECONDS)) : 0;
        return Duration.ofMillis(millis).plusNanos(rest + nanos);
    }
}
