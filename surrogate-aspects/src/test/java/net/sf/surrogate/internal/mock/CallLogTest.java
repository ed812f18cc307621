package net.sf.surrogate.internal.mock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.sf.surrogate.internal.member.MockedMember;
import org.junit.jupiter.api.Test;

class CallLogTest {
    private final CallLog log = new CallLog();

    private History history() throws NoSuchMethodException {
        return log.historyOf(new MockedMember(Runnable.class, Runnable.class.getMethod("run")));
    }

    private static RecordedCall call(long order) {
        RecordedCall call = new RecordedCall(null, new Object[0]);
        call.order = order;
        return call;
    }

    @Test
    void aHistoryDoesNotSeeLaterCalls() throws NoSuchMethodException {
        RecordedCall first = call(7);
        assertThat(log.add(first)).isEqualTo(1);
        History earlier = history();

        assertThat(log.add(call(8))).isEqualTo(2);
        assertThat(earlier.kept()).containsExactly(first);
    }

    @Test
    void theFirstHundredThousandCallsAreKeptAndAllAreCounted() throws NoSuchMethodException {
        IntStream.rangeClosed(1, 100_002).forEach(order -> log.add(call(order)));
        History history = history();

        assertThat(history.kept()).hasSize(100_000);
        assertThat(history.kept().get(99_999).order).isEqualTo(100_000);
        assertThat(Arrays.asList(history.total(), history.lastOrder())).containsOnly(100_002L);
    }

    @Test
    void theTwentiethFailureStandsForTheLaterOnes() {
        for (int number = 1; number <= 22; number++) {
            RecordedCall call = call(number);
            log.addFailure(call, new AssertionError("failure " + number));

            assertThat(call.thrown()).hasMessage("failure " + Math.min(number, 20));
        }
    }
}
