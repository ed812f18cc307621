package com.acme.jobs;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

@Surrogate
class NightlyJobTest {
    // @start region="time"
    @Test
    void namesTheReportByDate(@MockTime("2024-02-29T10:00:00Z") MockClock clock) {
        assertThat(NightlyJob.reportName()).isEqualTo("report-2024-02-29.csv");

        clock.advance(Duration.ofDays(1));
        assertThat(NightlyJob.reportName()).isEqualTo("report-2024-03-01.csv");
    }
    // @end

    // @start region="ids"
    @Test
    void namesTheRun(@MockMethodOf(type = UUID.class, name = "randomUUID") MockMethod randomUuid) {
        randomUuid.willReturn(new UUID(0, 1));

        assertThat(NightlyJob.runId()).isEqualTo("run-00000000-0000-0000-0000-000000000001");
    }
    // @end

    // @start region="environment"
    @Test
    void readsTheStage(@MockMethodOf(type = System.class, name = "getenv", params = String.class) MockMethod getenv) {
        getenv.willCallReal();
        getenv.given("STAGE").willReturn("production");

        assertThat(NightlyJob.isProduction()).isTrue();
    }
    // @end

    // @start region="files"
    @Test
    void countsOrders(@MockMethodOf(type = Files.class, name = "readAllLines", params = Path.class) MockMethod read)
            throws IOException {
        read.given(Paths.get("/srv/orders.csv")).willReturn(Arrays.asList("tea", "milk"));

        assertThat(NightlyJob.countOrders()).isEqualTo(2);
    }
    // @end

    // @start region="skip-sleeps"
    @Test
    void backsOffForThreeMinutes(@MockTime(value = "2024-02-29T10:00:00Z", skipSleeps = true) MockClock clock)
            throws InterruptedException {
        NightlyJob.backOff(2);

        assertThat(clock.instant()).isEqualTo("2024-02-29T10:03:00Z");
    }
    // @end

    // @start region="sleep"
    @Test
    void waitsLongerEachTime(@MockMethodOf(type = Thread.class, name = "sleep", params = long.class) MockMethod sleep)
            throws InterruptedException {
        NightlyJob.backOff(2);

        assertThat(sleep).wasCalledWith(60_000).wasCalledWith(120_000).hadNoOtherCalls();
    }
    // @end

    // @start region="exit"
    @Test
    void exitsWithTwo(@MockMethodOf(type = System.class, name = "exit") MockMethod exit) {
        exit.given(2).willThrow(new IllegalStateException("exit")).expectCalls(1);

        assertThatThrownBy(NightlyJob::giveUp).hasMessage("exit");
    }
    // @end

    // @start region="singleton"
    @SurrogateMock // stands in for Config.getInstance()
    Config config = new Config() {
        @Override
        public String get(String key) {
            return "Ada";
        }
    };

    @Test
    void readsTheOwner() {
        assertThat(NightlyJob.owner()).isEqualTo("Ada");
    }
    // @end
}
