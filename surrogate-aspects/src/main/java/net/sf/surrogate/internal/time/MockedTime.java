package net.sf.surrogate.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** The time of one test, or of one class and its tests. */
public final class MockedTime implements Substitute.ForCalls {
    private static final Instant FIRST = Instant.ofEpochMilli(Long.MIN_VALUE);
    private static final Instant LAST = Instant.ofEpochMilli(Long.MAX_VALUE);

    private final MockClock clock = new TestClock(this, null);

    /** The current instant; null while no test has this time. */
    private volatile @Nullable Instant now;

    private volatile long nanoTime = System.nanoTime();
    private volatile List<TimeSetting> settings = Lists.of();

    private volatile boolean reached;

    private MockedTime() {}

    /** Returns what a failed test is told of its clock, or null if it has none. */
    public static @Nullable String noteIn(Scope scope) {
        if (!(scope.substitutes().get(MockedTime.class) instanceof MockedTime time)) {
            return null;
        }
        String waits = time.settings.stream().anyMatch(TimeSetting::skipsSleeps)
                ? ""
                : " Sleeps are real, and move it only with skipSleeps.";
        return (time.reached ? "" : "No call reached the mock of the time. ")
                + "Under @MockTime the time stood still, at " + time.now
                + ". A library reads it only if its package is in " + Settings.INCLUDE
                + ". Timers follow it only with runTimers." + waits;
    }

    /**
     * Stops the scope's time unless it is stopped, and applies the setting unless it has been. The gates must be in
     * already.
     */
    public static MockClock declareIn(Scope scope, TimeSetting setting) {
        Substitutes substitutes = scope.substitutes();
        MockedTime time = (MockedTime) substitutes.get(MockedTime.class);
        if (time == null) {
            time = substitutes.reserved(MockedTime.class) instanceof MockedTime kept ? kept : new MockedTime();
            time.now = Instant.ofEpochMilli(System.currentTimeMillis());
            substitutes.put(time, TimeGates.request(setting.skipsSleeps()));
        }
        time.apply(setting);
        return time.clock;
    }

    private synchronized void apply(TimeSetting setting) {
        Instant start = setting.start();
        for (TimeSetting other : settings) {
            if (other.label().equals(setting.label()) && other.level().equals(setting.level())) {
                return;
            }
            Instant rival = other.level().equals(setting.level()) ? other.start() : null;
            if (start != null && rival != null && !start.equals(rival)) {
                throw Failures.badArgument(setting.label() + ": A test has one clock, and " + other.label()
                        + " starts it at another time. Keep one value.");
            }
        }
        List<TimeSetting> all = new ArrayList<>(settings);
        all.add(setting);
        settings = all;
        if (start != null) {
            now = start;
        }
    }

    /** Returns the current instant, or null while no test has this time. */
    @Nullable
    Instant now() {
        return now;
    }

    long nanoTime() {
        return nanoTime;
    }

    MockClock clock() {
        return clock;
    }

    synchronized void set(Instant instant) {
        Duration step = Duration.between(requireNow(), inRange(Failures.required(instant, "an instant")));
        if (!step.isNegative()) {
            long later = nanoTime + Backports.nanosOf(step);
            nanoTime = later < nanoTime ? Long.MAX_VALUE : later;
        }
        now = instant;
    }

    synchronized void advance(Duration amount) {
        if (!canAdvance(requireNow(), Failures.required(amount, "a duration"))) {
            throw outOfRange(now + " plus " + amount);
        }
        set(requireNow().plus(amount));
    }

    /**
     * Advances the time in place of a sleep, and tells whether it did. If not, the sleep is to be real, as one beyond
     * the end of time is.
     */
    synchronized boolean skipSleep(Duration length) {
        Instant start = now;
        boolean skipped =
                start != null && settings.stream().anyMatch(TimeSetting::skipsSleeps) && canAdvance(start, length);
        if (skipped) {
            advance(length);
        }
        return skipped;
    }

    private static boolean canAdvance(Instant start, Duration amount) {
        Duration sinceEpoch = Duration.ofSeconds(start.getEpochSecond(), start.getNano());
        return amount.compareTo(Duration.ofMillis(Long.MIN_VALUE).minus(sinceEpoch)) >= 0
                && amount.compareTo(Duration.ofMillis(Long.MAX_VALUE).minus(sinceEpoch)) <= 0;
    }

    private Instant requireNow() {
        Instant instant = now;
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
        return () -> restore(savedNow, savedSettings);
    }

    @Override
    public void end() {
        restore(null, Lists.of());
    }

    private synchronized void restore(@Nullable Instant instant, List<TimeSetting> applied) {
        now = instant;
        settings = applied;
        reached = false;
    }
}
