package net.sf.surrogate.internal.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code @MockTime} asks for.
 *
 * @param label names the annotated variable
 * @param level the class of a field or the method of a parameter, within which all values must agree
 */
public record TimeSetting(
        String label, Object level, String value, String zone, boolean skipsSleeps, boolean runsTimers) {
    public TimeSetting {
        parse(value, ZoneOffset.UTC);
        parseZone(zone);
    }

    /** Returns the instant to start at, or null where no value is given. A value with no offset is read in this zone. */
    @Nullable
    Instant startIn(ZoneId defaultZone) {
        return parse(value, defaultZone);
    }

    boolean hasStart() {
        return !Backports.strip(value).isEmpty();
    }

    /** Returns the default zone to set, or null where none is given. */
    @Nullable
    ZoneId zoneId() {
        return parseZone(zone);
    }

    private static @Nullable ZoneId parseZone(String zone) {
        String text = Backports.strip(zone);
        try {
            return text.isEmpty()
                    ? null
                    : ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                            .filter(text::equalsIgnoreCase)
                            .findFirst()
                            .orElse(text));
        } catch (DateTimeException unknown) {
            throw Failures.badArgument(
                    Values.describe(zone) + " is no time zone. Write it like Australia/Sydney, UTC or +02:00.");
        }
    }

    private static @Nullable Instant parse(String value, ZoneId defaultZone) {
        String text = Backports.strip(value).toUpperCase(Locale.ROOT);
        if (text.isEmpty()) {
            return null;
        }
        try {
            boolean dateOnly = text.indexOf('T') < 0;
            DateTimeFormatter format = dateOnly ? DateTimeFormatter.ISO_DATE : DateTimeFormatter.ISO_DATE_TIME;
            TemporalAccessor parsed = format.parse(Backports.strip(value));
            if (parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
                return MockedTime.inRange(Instant.from(parsed));
            }
            ZoneId zone = Backports.orElse(parsed.query(TemporalQueries.zone()), defaultZone);
            ZonedDateTime time;
            if (dateOnly) {
                time = LocalDate.from(parsed).atStartOfDay(zone);
            } else {
                time = LocalDateTime.from(parsed).atZone(zone);
            }
            return MockedTime.inRange(time.toInstant());
        } catch (DateTimeException unreadable) {
            Throwable cause = unreadable.getCause();
            String detail = cause == null ? "" : " (" + cause.getMessage() + ")";
            throw Failures.badArgument(Values.describe(value) + " is no ISO instant, date-time or date"
                    + detail + ". Write it like one of:"
                    + "\n  2024-02-29T10:00:00Z\n  2024-02-29T10:00+01:00\n  2024-02-29T10:00+01:00[Europe/Oslo]"
                    + "\n  2024-02-29T10:00\n  2024-02-29");
        }
    }
}
