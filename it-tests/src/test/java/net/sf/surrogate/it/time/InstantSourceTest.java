package net.sf.surrogate.it.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.List;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.MockTime;
import org.junit.jupiter.api.Test;

/** The sources of time that Java 8 lacks, under a mocked clock. */
class InstantSourceTest {
    private static final Instant START = Instant.parse("2024-02-29T23:30:00.123Z");
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final Clock OLDER_THAN_THE_TEST = Clock.systemUTC();

    @MockTime("2024-02-29T23:30:00.123Z")
    MockClock clock;

    @Test
    void thoseOfTheSystemFollow() {
        for (InstantSource source : List.of(
                OLDER_THAN_THE_TEST,
                Clock.tickMillis(TOKYO),
                InstantSource.system(),
                InstantSource.system().withZone(TOKYO),
                clock.withZone(TOKYO))) {
            assertThat(source.instant()).as("%s", source).isEqualTo(START);
            assertThat(source.millis()).as("%s", source).isEqualTo(START.toEpochMilli());
        }
        assertThat(InstantSource.offset(InstantSource.system(), Duration.ofDays(1))
                        .instant())
                .isEqualTo("2024-03-01T23:30:00.123Z");
    }

    @Test
    void theUsersOwnStaysAsItIs() {
        InstantSource own = () -> Instant.EPOCH;

        assertThat(List.of(own.instant(), own.withZone(TOKYO).instant())).containsOnly(Instant.EPOCH);
    }
}
