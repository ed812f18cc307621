package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

/** Assertions on the calls that come after a point in the test. */
@SuppressWarnings("FutureReturnValueIgnored")
class LaterCallsTest {
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofMillis(30);

    @MockMethodOf(type = Legacy.class, name = "log")
    MockMethod log;

    private static void logLater(String... lines) {
        CompletableFuture.runAsync(() -> {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
            Stream.of(lines).forEach(Legacy::log);
        });
    }

    @Test
    void clearCallsForgetsCallsAndKeepsStubsAndExpectations(
            @MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
        name.willReturn("first", "second").expectCalls(2);
        Legacy.name();

        name.clearCalls();

        assertThat(name).wasNeverCalled().hadNoOtherCalls();
        assertThat(Legacy.name()).isEqualTo("second");
        assertThat(name).wasCalledTimes(1);
        assertThat(name.calls()).hasSize(1);
    }

    @Test
    void clearCallsMakesRoomInAFullHistory() {
        IntStream.rangeClosed(0, 100_000).forEach(i -> Legacy.log("set-up"));
        log.clearCalls();
        Legacy.log("test");

        assertThatThrownBy(() -> assertThat(log).hadNoOtherCalls())
                .hasMessageContainingAll("had 1 call", "1. (\"test\")  at");
        assertThat(log).withArgs("test").wasCalledTimes(1);
    }

    @Test
    void assertsBounds() {
        Legacy.log("a");
        Legacy.log("b");

        assertThat(log).wasCalledAtLeast(2).wasCalledAtMost(2).withArgs("a").wasCalledAtMost(1);
        assertThatThrownBy(() -> assertThat(log).wasCalledAtLeast(3))
                .hasMessageContaining("expected at least 3 times.");
        assertThatThrownBy(() -> assertThat(log).wasCalledAtMost(1)).hasMessageContaining("expected at most 1 time.");
    }

    @Test
    void withinWaitsForTheOneAssertionThatFollows() {
        logLater("a", "b");

        assertThat(log)
                .within(Duration.ofDays(400_000))
                .withArgs("b")
                .wasCalled()
                .withArgs("c")
                .wasNeverCalled();
        assertThat(log).within(LONG).wasCalledTimes(2).hadNoOtherCalls();
    }

    @Test
    void withinSaysHowLongItWaited() {
        Legacy.log("a");

        assertThatThrownBy(() -> assertThat(log).as("audit").within(SHORT).wasCalledWith("b"))
                .isInstanceOfSatisfying(
                        AssertionFailedError.class,
                        failure -> assertThat(failure.getExpected().getValue()).isEqualTo("b"))
                .hasMessageStartingWith("[audit] After waiting 30 ms: Legacy.log(String) was called 0 times");
    }

    @Test
    void withinWatchesForACallThatMustNotCome() {
        assertThat(log).within(SHORT).wasNeverCalled();
        logLater("a");

        assertThatThrownBy(() -> assertThat(log).within(LONG).wasNeverCalled())
                .hasMessageContaining("expected no calls");
    }

    @Test
    void withinGivesUpOnceThereAreTooManyCalls() {
        Legacy.log("a");
        Legacy.log("b");

        assertThatThrownBy(() -> assertThat(log).within(LONG).wasCalledTimes(1))
                .hasMessageStartingWith("Legacy.log(String) was called 2 times");
    }

    @Test
    void withinRefusesANegativeTimeAndYieldsToAnInterrupt() {
        assertThatThrownBy(() -> assertThat(log).within(SHORT.negated())).hasMessageContaining("cannot be negative");

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> assertThat(log).within(LONG).wasCalled())
                .hasMessage("The thread was interrupted while it waited for calls of Legacy.log(String).");
        assertThat(Thread.interrupted()).isTrue();
    }

    static class Parallel {
        @RepeatedTest(8)
        void test(@MockMethodOf(type = Legacy.class, name = "log") MockMethod log, RepetitionInfo repetition) {
            String own = "line " + repetition.getCurrentRepetition();
            Legacy.log("set-up");
            log.clearCalls();
            logLater(own);

            assertThat(log).within(LONG).wasCalledWith(own).hadNoOtherCalls();
        }
    }

    @Test
    void eachTestOfAParallelRunWaitsForItsOwnCalls() {
        Run.inParallel(Parallel.class).assertPasses(8);
    }
}
