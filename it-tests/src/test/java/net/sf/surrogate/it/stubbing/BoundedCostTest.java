package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.core.Call;
import net.sf.surrogate.core.CallRule;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a mock keeps grows with its calls and with its rules, and not with their product or with its failures. */
class BoundedCostTest {
    @Surrogate
    static class StubbingAnew {
        @Test
        void test() {
            for (int step = 0; step < 6_000; step++) {
                whenCalled(() -> Legacy.greet("heat", 1)).willReturn("step " + step);

                assertThat(Legacy.greet("heat", 1)).isEqualTo("step " + step);
                assertThat(Legacy.greet("other", 1)).isEqualTo("real other1");
            }
        }
    }

    @Test
    void stubbingAnewThousandsOfTimesFitsInASmallHeap(@TempDir Path folder) {
        assertThat(new Jvm(folder).with(Legacy.class).options("-Xmx48m").run(StubbingAnew.class))
                .isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Surrogate(strict = true)
    static class Swallowing {
        @MockMethodOf(type = Legacy.class, name = "greet")
        MockMethod greet;

        private void swallowEveryFailure() {
            IntStream.range(0, 10_000).forEach(times -> Legacy.greetQuietly("Ada", times));
            assertThat(greet.calls()).hasSize(10_000).allMatch(call -> call.thrown() != null);
            greet.reset();
        }

        @Test
        void pastABound() {
            greet.expectNoCalls();
            swallowEveryFailure();
        }

        @Test
        void matchingNoRule() {
            greet.given("Bob", 1).willReturn("hello");
            swallowEveryFailure();
        }

        @Test
        void withAWrongResult() {
            greet.willAnswer(call -> 7);
            swallowEveryFailure();
        }

        @Test
        void ofAnotherMockThatASpyCalls(@MockMethodOf(type = Swallowing.class, name = "greetLoudly") MockMethod spy) {
            spy.willCallReal();
            greet.expectNoCalls();

            IntStream.range(0, 10_000).forEach(times -> assertThatThrownBy(Swallowing::greetLoudly));

            assertThat(spy.calls()).hasSize(10_000).allMatch(call -> call.thrown() instanceof AssertionError);
            greet.reset();
        }

        static void greetLoudly() {
            Legacy.greet("Ada", 1);
        }
    }

    @Test
    void soDoThousandsOfSwallowedFailures(@TempDir Path folder) {
        assertThat(new Jvm(folder).with(Legacy.class).options("-Xmx32m").run(Swallowing.class))
                .isEqualToIgnoringNewLines("passed=4 failed=0");
    }

    @Test
    void eachCallPastABoundThrowsItsOwnFailureAndTheHistoryKeepsTwenty(
            @MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
        name.expectNoCalls();

        List<Throwable> thrown = IntStream.range(0, 22)
                .mapToObj(call -> catchThrowable(Legacy::name))
                .collect(Collectors.toList());
        List<Throwable> kept = name.calls().stream().map(Call::thrown).collect(Collectors.toList());
        name.reset();

        assertThat(thrown.get(21)).hasMessageStartingWith("Legacy.name() was called 22 times; expected no calls.");
        assertThat(kept.subList(0, 20)).isEqualTo(thrown.subList(0, 20));
        assertThat(kept.subList(20, 22)).containsOnly(thrown.get(19));
    }

    @Test
    void whatTheTestItselfThrowsIsKeptForEveryCall(
            @MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
        greet.willAnswer(call -> {
            throw new IllegalStateException("call " + call.arg(1));
        });

        IntStream.range(0, 30).forEach(times -> Legacy.greetQuietly("Ada", times));

        assertThat(greet.calls().get(29).thrown()).hasMessage("call 29");
    }

    @Test
    void anExpectationCoversTheCallsThatItsRuleCountedAndNoEarlierOnes(
            @MockMethodOf(type = Legacy.class, name = "log") MockMethod log) {
        CallRule early = log.given("a");
        Legacy.log("a");
        early.expectCalls(1);
        assertThat(log).hadNoOtherCalls();

        Legacy.log("b");
        log.given("b").expectAtMost(5);
        assertThatThrownBy(() -> assertThat(log).hadNoOtherCalls()).hasMessageContainingAll("had 1 call", "2. (\"b\")");
    }

    @Test
    void itCoversACallByItsArgumentsAsTheyWereThen(@MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
        List<String> expected = new ArrayList<>(Arrays.asList("a"));
        List<String> other = new ArrayList<>(Arrays.asList("b"));
        show.given(Arrays.asList("a")).expectCalls(1);

        Legacy.show(expected);
        Legacy.show(other);
        expected.clear();
        other.set(0, "a");

        assertThatThrownBy(() -> assertThat(show).hadNoOtherCalls()).hasMessageContainingAll("had 1 call", "\n  2. ");
    }
}
