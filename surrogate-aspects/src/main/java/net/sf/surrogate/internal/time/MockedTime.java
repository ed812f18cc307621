package net.sf.surrogate.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.scope.Substitutes;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.LeftoverThreads;
import net.sf.surrogate.internal.timers.Agenda;
import org.jspecify.annotations.Nullable;

/** The time of one test, or of one class and its tests. */
public final class MockedTime implements Substitute.ForCalls, Agenda.Hands {
    private static final Instant FIRST = Instant.ofEpochMilli(Long.MIN_VALUE);
    private static final Instant LAST = Instant.ofEpochMilli(Long.MAX_VALUE);

    private final MockClock clock = new TestClock(this, null);

    private final Agenda agenda = new Agenda(this);

    /** The current instant; null while no test has this time. */
    private volatile @Nullable Instant now;

    /** The setting whose value is yet to be read, since the default zone may still change. */
    private volatile @Nullable TimeSetting unread;

    private volatile @Nullable LeftoverThreads leftovers;

    private volatile long nanoTime = System.nanoTime();
    private volatile List<TimeSetting> settings = Lists.of();

    private volatile boolean reached;

    private MockedTime() {}

    /** Returns what a failed test is told of its clock, or null if it has none. */
    public static @Nullable String noteIn(Scope scope) {
        if (!(scope.substitutes().get(MockedTime.class) instanceof MockedTime time)) {
            return null;
        }
        return (time.reached ? "" : "No call reached the mock of the time. ")
                + "Under @MockTime the time stood still, at "
                + time.now() + ". A library reads it only if its package is in " + Settings.INCLUDE + "."
                + (time.has(TimeSetting::runsTimers) ? "" : " Timers follow it only with runTimers.")
                + (time.has(TimeSetting::skipsSleeps) ? "" : " Sleeps are real, and move it only with skipSleeps.");
    }

    /** Stops the scope's time unless it is stopped, and applies the setting unless it has been. The gates must be in already. */
    public static MockClock declareIn(Scope scope, TimeSetting setting) {
        Substitutes substitutes = scope.substitutes();
        MockedTime time = (MockedTime) substitutes.get(MockedTime.class);
        if (time == null) {
            time = substitutes.reserved(MockedTime.class) instanceof MockedTime kept ? kept : new MockedTime();
            time.now = Instant.ofEpochMilli(System.currentTimeMillis());
            time.leftovers = null;
            substitutes.put(time, TimeGates.request(setting.skipsSleeps()));
        }
        if (time.apply(setting)) {
            ZoneId zone = setting.zoneId();
            if (zone != null) {
                MockedZone.putIn(scope, zone);
            }
            if (setting.runsTimers()) {
                time.agenda.putIn(scope);
            }
        }
        return time.clock;
    }

    /** Reads the starting time of the scope's clock in the default zone as it is now, unless it has been read. */
    public static void settleIn(Scope scope) {
        if (scope.substitutes().get(MockedTime.class) instanceof MockedTime time) {
            time.settle();
        }
    }

    /** Adds a setting, and tells whether it was new. */
    private synchronized boolean apply(TimeSetting setting) {
        for (TimeSetting other : settings) {
            if (other.level().equals(setting.level())) {
                if (other.label().equals(setting.label())) {
                    return false;
                }
                requireAgreement(setting, other, each -> each.startIn(zone()), "starts it at another time");
                requireAgreement(setting, other, TimeSetting::zoneId, "gives it another zone");
            }
        }
        List<TimeSetting> all = new ArrayList<>(settings);
        all.add(setting);
        settings = all;
        if (setting.hasStart()) {
            unread = setting;
        }
        if (leftovers == null && (setting.skipsSleeps() || setting.runsTimers())) {
            leftovers = new LeftoverThreads();
        }
        return true;
    }

    private static void requireAgreement(
            TimeSetting setting, TimeSetting other, Function<TimeSetting, @Nullable Object> part, String difference) {
        Object own = part.apply(setting);
        Object rival = part.apply(other);
        if (own != null && rival != null && !own.equals(rival)) {
            throw Failures.badArgument(setting.label() + ": A test has one clock, and " + other.label() + " "
                    + difference + ". Keep one value.");
        }
    }

    private boolean has(Predicate<TimeSetting> attribute) {
        return settings.stream().anyMatch(attribute);
    }

    /** Returns the default zone. On a thread that does not work for the test, that is still the one that a setting gives. */
    ZoneId zone() {
        if (CurrentScope.get().substitutes().get(MockedTime.class) == this) {
            return ZoneId.systemDefault();
        }
        return settings.stream()
                .map(TimeSetting::zoneId)
                .filter(Objects::nonNull)
                .reduce((first, last) -> last)
                .orElseGet(ZoneId::systemDefault);
    }

    private synchronized void settle() {
        TimeSetting setting = unread;
        if (setting != null) {
            now = setting.startIn(zone());
            unread = null;
        }
    }

    /** Returns the current instant, or null while no test has this time. */
    @Nullable
    Instant now() {
        if (unread != null) {
            settle();
        }
        return now;
    }

    @Override
    public Instant instant() {
        return clock.instant();
    }

    long nanoTime() {
        return nanoTime;
    }

    MockClock clock() {
        return clock;
    }

    void set(Instant instant) {
        move(() -> Duration.between(requireNow(), inRange(Failures.required(instant, "an instant"))), true);
    }

    void advance(Duration amount) {
        move(() -> inRange(amount), true);
    }

    private Duration inRange(Duration amount) {
        if (!canAdvance(requireNow(), Failures.required(amount, "a duration"))) {
            throw outOfRange(now + " plus " + amount);
        }
        return amount;
    }

    private void move(Supplier<Duration> step, boolean waitsForTurn) {
        if (!has(TimeSetting::runsTimers) || !agenda.move(step, waitsForTurn)) {
            synchronized (this) {
                moveBy(step.get());
            }
        }
    }

    @Override
    public synchronized void moveBy(Duration step) {
        now = requireNow().plus(step);
        if (!step.isNegative()) {
            long later = nanoTime + Backports.nanosOf(step);
            nanoTime = later < nanoTime ? Long.MAX_VALUE : later;
        }
        if (has(TimeSetting::runsTimers)) {
            agenda.noteStep(step);
        }
    }

    @Override
    public boolean isOnLeftoverThread() {
        LeftoverThreads threads = leftovers;
        return threads != null && !Agenda.isInTask() && threads.includeThisOne();
    }

    /** Advances the time in place of a sleep, and tells whether it did. If not, the sleep is to be real, as one beyond the end of time is. */
    boolean skipSleep(Duration length) {
        Instant start = now();
        if (start == null || !has(TimeSetting::skipsSleeps) || !canAdvance(start, length) || isOnLeftoverThread()) {
            return false;
        }
        try {
            // The task that another thread is waiting for may be waiting for this one.
            move(() -> inRange(length), false);
            return true;
        } catch (IllegalStateException testHasEnded) {
            return false;
        }
    }

    private static boolean canAdvance(Instant start, Duration amount) {
        Duration sinceEpoch = Duration.ofSeconds(start.getEpochSecond(), start.getNano());
        return amount.compareTo(Duration.ofMillis(Long.MIN_VALUE).minus(sinceEpoch)) >= 0
                && amount.compareTo(Duration.ofMillis(Long.MAX_VALUE).minus(sinceEpoch)) <= 0;
    }

    private Instant requireNow() {
        Instant instant = now();
        if (instant == null) {
            throw Failures.badState("This clock cannot be moved, because its test is not running. To set the time for"
                    + " all tests of a class in @BeforeAll, make the field static.");
        }
        return instant;
    }

    static Instant inRange(Instant instant) {
        if (instant.isBefore(FIRST) || instant.isAfter(LAST)) {
            throw outOfRange(instant.toString());
        }
        return instant;
    }

    private static IllegalArgumentException outOfRange(String time) {
        return Failures.badArgument(
                time + " is beyond what System.currentTimeMillis() can tell. Stay within 292 million years of 1970.");
    }

    @Override
    public @Nullable Object answer(IncomingCall call, Supplier<@Nullable Object> real) {
        MockedMember source = TimeGates.runBy(call);
        if (source == null) {
            return real.get();
        }
        reached = true;
        return new TimeSourceCall(this, source, call, real).result();
    }

    @Override
    public Object subject() {
        return MockedTime.class;
    }

    @Override
    public Collection<CallKey> keys() {
        return TimeGates.keys();
    }

    @Override
    public String describe(CallKey key) {
        return TimeGates.describe(key);
    }

    /** Returns what puts the time and its settings back. That leaves {@code nanoTime} alone, which never goes back. */
    @Override
    public synchronized Runnable checkpoint() {
        Instant savedNow = now;
        List<TimeSetting> savedSettings = settings;
        TimeSetting savedUnread = unread;
        return () -> restore(savedNow, savedUnread, savedSettings);
    }

    @Override
    public void end() {
        restore(null, null, Lists.of());
    }

    private synchronized void restore(
            @Nullable Instant instant, @Nullable TimeSetting toRead, List<TimeSetting> applied) {
        now = instant;
        unread = toRead;
        settings = applied;
        reached = false;
    }
}
