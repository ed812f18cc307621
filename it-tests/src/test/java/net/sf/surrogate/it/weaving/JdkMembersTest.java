package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.stream.IntStream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Surrogate
@SuppressWarnings({"JavaTimeDefaultTimeZone", "ReturnValueIgnored"})
class JdkMembersTest {
    private static final int UNTIL_COMPILED = 200_000;

    @Test
    void clocks(
            @MockMethodOf(type = System.class, name = "nanoTime") MockMethod nanos,
            @MockMethodOf(
                            type = Instant.class,
                            name = "now",
                            params = {})
                    MockMethod instant,
            @MockAllOf(type = LocalDateTime.class, name = "now") MockGroup dateTime,
            @MockAllOf(type = ZonedDateTime.class, name = "now") MockGroup zoned,
            @MockAllOf(type = Year.class, name = "now") MockGroup year) {
        nanos.willReturn(7);
        instant.willReturn(Instant.EPOCH);
        dateTime.method("now").willReturn(LocalDateTime.MIN);
        year.method("now", Clock.class).willReturn(Year.of(1));

        assertThat(System.nanoTime()).isEqualTo(7);
        assertThat(Instant.now()).isEqualTo(Instant.EPOCH);
        assertThat(LocalDateTime.now()).isEqualTo(LocalDateTime.MIN);
        assertThat(Year.now(Clock.systemUTC())).isEqualTo(Year.of(1));
        assertThat(ZonedDateTime.now()).isNull();
        assertThat(zoned.method("now")).wasCalledTimes(1);
    }

    @Test
    void theMachine(
            @MockMethodOf(
                            type = Locale.class,
                            name = "getDefault",
                            params = {})
                    MockMethod locale,
            @MockMethodOf(type = InetAddress.class, name = "getLocalHost") MockMethod host,
            @MockAllOf(type = Runtime.class, name = "exec") MockGroup exec,
            @MockMethodOf(type = File.class, name = "<init>", params = String.class) MockMethod newFile)
            throws IOException {
        File other = Paths.get("other").toFile();
        locale.willReturn(Locale.JAPAN);
        host.willReturn(InetAddress.getLoopbackAddress());
        newFile.willReturn(other);
        String[] command = {"no-such-command"};

        assertThat(Locale.getDefault()).isEqualTo(Locale.JAPAN);
        assertThat(InetAddress.getLocalHost()).isSameAs(InetAddress.getLoopbackAddress());
        assertThat(new File("named")).isSameAs(other);
        assertThat(Runtime.getRuntime().exec(command)).isNull();
        assertThat(exec.method("exec", String[].class)).wasCalledWith((Object) command);
    }

    static class LoadedUnderTheMock {
        static boolean exists() {
            return Files.exists(Paths.get("."));
        }
    }

    @Test
    void classLoadingAndJUnitNeverSeeThem(
            @MockAllOf(type = Files.class) MockGroup files,
            @MockAllOf(type = File.class) MockGroup file,
            @MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock,
            @TempDir Path madeByJUnit) {
        assertThat(LoadedUnderTheMock.exists()).isFalse();
        assertThat(madeByJUnit).isDirectory();

        assertThat(files.method("exists")).wasCalledTimes(1);
        assertThat(files).hadNoOtherCalls();
        assertThat(file).hadNoOtherCalls();
        assertThat(clock).wasNeverCalled();
    }

    private static double hot() {
        return Math.random() + System.currentTimeMillis();
    }

    @Test
    void theyAreMockedAndUnmockedInCompiledCode(
            @MockMethodOf(type = Math.class, name = "random") MockMethod random,
            @MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock) {
        SurrogateManager manager = SurrogateManager.getInstance();
        random.willReturn(0.5);
        clock.willReturn(1);

        for (int round = 0; round < 2; round++) {
            manager.removeMockMethod(random);
            manager.removeMockMethod(clock);
            assertThat(IntStream.range(0, UNTIL_COMPILED)
                            .filter(i -> hot() == 1.5)
                            .count())
                    .isZero();
            manager.addMockMethod(random);
            manager.addMockMethod(clock);
            assertThat(IntStream.range(0, UNTIL_COMPILED)
                            .filter(i -> hot() == 1.5)
                            .count())
                    .isEqualTo(UNTIL_COMPILED);
        }
    }
}
