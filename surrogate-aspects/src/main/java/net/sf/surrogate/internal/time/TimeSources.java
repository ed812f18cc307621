package net.sf.surrogate.internal.time;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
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
import java.util.Collection;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.PlannedMember;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.SiteCall;
import org.jspecify.annotations.Nullable;

/** The members of the JDK that read the time, and those that sleep. */
public final class TimeSources {
    private static final List<Class<?>> WITH_NOW = List.of(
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
    private static final Map<CallKey, List<MockedMember>> BY_KEY = new HashMap<>();

    static {
        add(System.class, "currentTimeMillis");
        add(System.class, "nanoTime");
        add(InstantSource.class, "instant");
        add(InstantSource.class, "millis");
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

    private static final GateRequest READER_GATES = gatesOf(READERS);
    private static final GateRequest ALL_GATES = gatesOf(ALL);

    private TimeSources() {}

    private static void add(Class<?> type, String name) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers())) {
                add(method);
            }
        }
    }

    /** Those that are not told the time. */
    private static void addConstructorsOf(Class<?> type) {
        for (Constructor<?> constructor : type.getConstructors()) {
            if (List.of(TimeZone.class, Locale.class).containsAll(List.of(constructor.getParameterTypes()))) {
                add(constructor);
            }
        }
    }

    private static void add(Executable source) {
        MockedMember member = new MockedMember(source.getDeclaringClass(), source);
        ALL.add(member);
        BY_KEY.putIfAbsent(CallKey.of(member), new ArrayList<>());
        sharing(CallKey.of(member)).add(member);
    }

    private static GateRequest gatesOf(List<MockedMember> members) {
        List<PlannedMember> planned = new ArrayList<>();
        for (MockedMember member : members) {
            planned.add(PlannedMember.of(member));
        }
        return new GateRequest("The clock", planned, List.of(), "Put @MockTime in a class of the test folder");
    }

    public static GateRequest gates(boolean withSleeps) {
        return withSleeps ? ALL_GATES : READER_GATES;
    }

    /** Those that read the system's time whatever they are given, as one that takes a clock does not. */
    public static List<MockedMember> unconditional() {
        return READERS.stream()
                .filter(member -> member.type() != InstantSource.class
                        && !member.parameterTypes().contains(Clock.class))
                .toList();
    }

    static Collection<CallKey> keys() {
        return BY_KEY.keySet();
    }

    static String describe(CallKey key) {
        return sharing(key).get(0).toString();
    }

    /** Null for another member that has the name of one. */
    static @Nullable MockedMember runBy(SiteCall call) {
        for (MockedMember source : sharing(call.site().key())) {
            if (call.site().runs(source, call.receiver())) {
                return source;
            }
        }
        return null;
    }

    private static List<MockedMember> sharing(CallKey key) {
        return BY_KEY.getOrDefault(key, List.of());
    }
}
