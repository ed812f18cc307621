package net.sf.surrogate.internal.time;

import java.time.Clock;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.jdk.Jdk;
import net.sf.surrogate.internal.member.Hierarchy;
import org.jspecify.annotations.Nullable;

/**
 * Tells the clocks that read the system's time from the others. They are never replaced, only read differently, so one
 * that was made before a test follows it, and one that outlasts it tells real time.
 */
final class SystemClocks {
    /** The text of an offset clock or a tick clock. The JDK shows their parts nowhere else. */
    private static final Pattern DERIVED = Pattern.compile("(Offset|Tick)Clock\\[(.+),(P[^,]+)]");

    private SystemClocks() {}

    /** Returns the source as it would be if the base were the system's time; null if it does not read that time. */
    static @Nullable Clock rebuiltOn(Clock base, @Nullable Object source) {
        if (source instanceof TestClock kept) {
            return kept.tellsRealTime() ? base.withZone(kept.getZone()) : null;
        }
        if (source == null || !Hierarchy.isJdk(source.getClass())) {
            return null;
        }
        if (source instanceof Clock clock) {
            return rebuilt(clock.toString(), base.withZone(clock.getZone()));
        }
        return Jdk.RUNNING.isSystemInstantSource(source) ? base : null;
    }

    private static @Nullable Clock rebuilt(String description, Clock base) {
        if (description.startsWith("SystemClock[")) {
            return base;
        }
        Matcher parts = DERIVED.matcher(description);
        Clock inner = parts.matches() ? rebuilt(parts.group(2), base) : null;
        if (inner == null) {
            return null;
        }
        Duration amount = Duration.parse(parts.group(3));
        return parts.group(1).equals("Tick") ? Clock.tick(inner, amount) : Clock.offset(inner, amount);
    }
}
