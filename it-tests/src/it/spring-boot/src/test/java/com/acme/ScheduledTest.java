package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.NoRealIo;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

/** Spring's scheduler under the mock clock, in a context that starts under the guard against I/O. */
@NoRealIo
@SpringJUnitConfig({ScheduledTest.Scheduling.class, ScheduledTest.Jobs.class})
@DirtiesContext(classMode = DirtiesContext.ClassMode.AFTER_EACH_TEST_METHOD)
class ScheduledTest {
    // @start region="spring-scheduler"
    @MockTime(value = "2024-01-01T00:00:00Z", runTimers = true)
    static MockClock clock;

    @TestConfiguration
    @EnableScheduling
    static class Scheduling {
        @Bean
        ThreadPoolTaskScheduler taskScheduler() {
            ThreadPoolTaskScheduler scheduler = new ThreadPoolTaskScheduler();
            scheduler.setClock(clock);
            return scheduler;
        }
    }
    // @end

    static class Jobs {
        final List<Instant> polls = new CopyOnWriteArrayList<>();
        final List<Instant> reports = new CopyOnWriteArrayList<>();

        @Scheduled(fixedRate = 3_600_000)
        void poll() {
            polls.add(Instant.now());
        }

        @Scheduled(cron = "0 30 6 * * *", zone = "UTC")
        void report() {
            reports.add(Instant.now());
        }
    }

    @Autowired
    Jobs jobs;

    @Test
    void aFixedRateFollowsTheClock() {
        clock.advance(Duration.ofDays(1));

        assertThat(jobs.polls).hasSize(25).endsWith(Instant.parse("2024-01-02T00:00:00Z"));
    }

    @Test
    void aCronExpressionFollowsTheClock() {
        clock.advance(Duration.ofDays(2));

        assertThat(jobs.reports)
                .containsExactly(Instant.parse("2024-01-01T06:30:00Z"), Instant.parse("2024-01-02T06:30:00Z"));
    }
}
