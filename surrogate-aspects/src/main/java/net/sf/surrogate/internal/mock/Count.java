package net.sf.surrogate.internal.mock;

import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Place;
import net.sf.surrogate.internal.report.Values;

/** How many calls are expected, and where the test said so. */
public record Count(long min, long max, Place place) {

    public static Count exactly(int calls) {
        return between(calls, calls);
    }

    public static Count atLeast(int calls) {
        return between(calls, Long.MAX_VALUE);
    }

    public static Count atMost(int calls) {
        return between(0, calls);
    }

    private static Count between(long min, long max) {
        if (min < 0 || max < 0) {
            throw Failures.badArgument(
                    "A number of calls cannot be negative, but got " + Math.min(min, max) + ". Give 0 or more.");
        }
        return new Count(min, max, Place.here());
    }

    boolean allows(long calls) {
        return min <= calls && calls <= max;
    }

    @Override
    public String toString() {
        if (max == 0) {
            return "no calls";
        }
        if (min == max) {
            return Values.counted(min, "time");
        }
        if (max == Long.MAX_VALUE) {
            return "at least " + Values.counted(min, "time");
        }
        return "at most " + Values.counted(max, "time");
    }
}
