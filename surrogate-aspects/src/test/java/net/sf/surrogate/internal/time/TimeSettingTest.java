package net.sf.surrogate.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.time.ZoneId;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSettingTest {
    private static TimeSetting setting(String value) {
        return new TimeSetting("clock", TimeSettingTest.class, value, false);
    }

    /** The JVM's zone changes after the setting is made, as it does in a test's set-up. */
    @ParameterizedTest
    @CsvSource({
        "2024-02-29T10:00:00Z,                2024-02-29T10:00:00Z",
        "' 2024-02-29t10:00:00.000000001z ',  2024-02-29T10:00:00.000000001Z",
        "2024-02-29T10:00+01:00[Europe/Oslo], 2024-02-29T09:00:00Z",
        "2024-02-29+01:00,                    2024-02-28T23:00:00Z",
        "2024-02-29T10:00,                    2024-02-29T01:00:00Z",
        "2024-02-29,                          2024-02-28T15:00:00Z",
        "'',"
    })
    void aValueWithoutAnOffsetIsReadInTheJvmsZone(String value, Instant start) {
        TimeSetting setting = setting(value);
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of("Asia/Tokyo")));
        try {
            assertThat(setting.start()).isEqualTo(start);
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tomorrow", "2023-02-29", "2024-02-29 10:00", "10:00"})
    void anythingElseIsRefusedWithTheFormsThatWork(String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> setting(value))
                .withMessageStartingWith("\"" + value + "\" is no ISO instant, date-time or date")
                .withMessageContaining("Write it like one of:\n  2024-02-29T10:00:00Z");
    }

    @Test
    void aTimeThatMillisecondsCannotHoldIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> setting("+300000000-01-01"))
                .withMessageEndingWith("Stay within 292 million years of 1970.");
    }
}
