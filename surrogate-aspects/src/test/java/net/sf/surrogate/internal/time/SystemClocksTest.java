package net.sf.surrogate.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SystemClocksTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final Clock BASE = Clock.fixed(Instant.parse("2024-02-29T10:20:30Z"), ZoneOffset.UTC);

    @Test
    void aSystemClockTellsTheBasesTimeInItsOwnZone() {
        assertThat(SystemClocks.rebuiltOn(BASE, Clock.system(OSLO))).isEqualTo(BASE.withZone(OSLO));
    }

    @Test
    void ticksAndOffsetsApplyInTheirOrder() {
        Clock ticking = Clock.offset(Clock.tick(Clock.system(OSLO), Duration.ofHours(1)), Duration.ofMinutes(-30));

        assertThat(SystemClocks.rebuiltOn(BASE, ticking).instant()).isEqualTo("2024-02-29T09:30:00Z");
    }

    @Test
    void aFixedClockIsLeftAlone() {

        assertThat(Arrays.asList(BASE, Clock.offset(BASE, Duration.ofHours(1)), null))
                .allMatch(source -> SystemClocks.rebuiltOn(BASE, source) == null);
    }
}
