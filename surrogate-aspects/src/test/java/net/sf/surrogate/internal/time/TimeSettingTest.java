package net.sf.surrogate.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSettingTest {
    private static TimeSetting setting(String value) {
        return new TimeSetting("clock", TimeSettingTest.class, value, "", false, false);
    }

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
    void aValueWithoutAnOffsetIsReadInTheDefaultZone(String value, Instant start) {
        assertThat(setting(value).startIn(ZoneId.of("Asia/Tokyo"))).isEqualTo(start);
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
