package net.sf.surrogate.internal.time;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import net.sf.surrogate.core.MockClock;
import org.jspecify.annotations.Nullable;

/** A test's time as a clock. */
final class TestClock extends MockClock {
    private final MockedTime time;

    /** The clock's zone; null for the default one, so that it agrees with {@code LocalDate.now()}. */
    private final @Nullable ZoneId zone;

    TestClock(MockedTime time, @Nullable ZoneId zone) {
        this.time = time;
        this.zone = zone;
    }

    /** Tells whether it has become a system clock, because its test has ended. */
    boolean tellsRealTime() {
        return time.now() == null;
    }

    @Override
    public void advance(Duration amount) {
        time.advance(amount);
    }

    @Override
    public void set(Instant instant) {
        time.set(instant);
    }

    @Override
    public Instant instant() {
        Instant now = time.now();
        return now != null ? now : Instant.now();
    }

    @Override
    public ZoneId getZone() {
        return zone != null ? zone : time.zone();
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new TestClock(time, Objects.requireNonNull(other, "zone"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestClock clock
                && time.equals(clock.time)
                && getZone().equals(clock.getZone());
    }

    @Override
    public int hashCode() {
        return time.hashCode();
    }

    @Override
    public String toString() {
        return "MockClock[" + instant() + "," + getZone() + "]";
    }
}
