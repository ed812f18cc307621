package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.Rule;
import org.junit.Test;

public class LibraryTest {
    // @start region="rule"
    @Rule
    public final SurrogateRule surrogate = new SurrogateRule();

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @Test
    public void finesEachDay() {
        clock.willReturn(Duration.ofDays(3).toMillis()).expectCalls(1);

        assertThat(new Library().fineFor(0)).isEqualTo(30);
    }
    // @end

    @Test(timeout = 60_000)
    public void reachesOtherThreads() {
        clock.willReturn(Duration.ofDays(5).toMillis());

        assertThat(CompletableFuture.supplyAsync(() -> new Library().fineFor(0)).join())
                .isEqualTo(50);
    }

    @Test(expected = SecurityException.class)
    public void throwsWhatIsExpected() {
        clock.willThrow(new SecurityException());

        new Library().fineFor(0);
    }
}
