package net.sf.surrogate.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

/** What {@link SystemClocks} makes of the sources of time that Java 8 lacks. */
class InstantSourceTest {
    private static final Clock BASE = Clock.fixed(Instant.parse("2024-02-29T10:20:30Z"), ZoneOffset.UTC);

    @Test
    void theSystemsTellsTheBasesTime() {
        assertThat(SystemClocks.rebuiltOn(BASE, InstantSource.system())).isEqualTo(BASE);
    }

    @Test
    void oneOfTheUsersIsLeftAlone() {
        InstantSource own = () -> Instant.EPOCH;

        assertThat(SystemClocks.rebuiltOn(BASE, own)).isNull();
        assertThat(SystemClocks.rebuiltOn(BASE, own.withZone(ZoneOffset.UTC))).isNull();
    }
}
