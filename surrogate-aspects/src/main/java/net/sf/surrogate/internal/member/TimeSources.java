package net.sf.surrogate.internal.member;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.jdk.Lists;

/** The members of the JDK that read the time, and those that sleep. */
public final class TimeSources {
    private static final List<Class<?>> WITH_NOW = Lists.of(
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Year.class,
            YearMonth.class,
            MonthDay.class,
            HijrahDate.class,
            JapaneseDate.class,
            MinguoDate.class,
            ThaiBuddhistDate.class);

    private static final List<MockedMember> READERS = new ArrayList<>();
    private static final List<MockedMember> ALL = new ArrayList<>();

    static {
        add(System.class, "currentTimeMillis");
        add(System.class, "nanoTime");
        add(Jdk.RUNNING.instantSource(), "instant");
        add(Jdk.RUNNING.instantSource(), "millis");
        add(Chronology.class, "dateNow");
        add(Calendar.class, "getInstance");
        for (Class<?> type : WITH_NOW) {
            add(type, "now");
        }
        addConstructorsOf(Date.class);
        addConstructorsOf(GregorianCalendar.class);
        READERS.addAll(ALL);
        add(Thread.class, "sleep");
        add(TimeUnit.class, "sleep");
    }

    private TimeSources() {}

    private static void add(Class<?> type, String name) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers())) {
                add(method);
            }
        }
    }

    /** Adds the type's constructors that are not told the time. */
    private static void addConstructorsOf(Class<?> type) {
        for (Constructor<?> constructor : type.getConstructors()) {
            if (Lists.of(TimeZone.class, Locale.class).containsAll(Lists.of(constructor.getParameterTypes()))) {
                add(constructor);
            }
        }
    }

    private static void add(Executable source) {
        ALL.add(new MockedMember(source.getDeclaringClass(), source));
    }

    public static List<MockedMember> all(boolean withSleeps) {
        return Collections.unmodifiableList(withSleeps ? ALL : READERS);
    }

    /** Returns the members that read the system's time whatever they are given, unlike one that takes a clock. */
    public static List<MockedMember> unconditional() {
        return READERS.stream()
                .filter(member -> member.type() != Jdk.RUNNING.instantSource()
                        && !member.parameterTypes().contains(Clock.class))
                .collect(Collectors.toList());
    }
}
