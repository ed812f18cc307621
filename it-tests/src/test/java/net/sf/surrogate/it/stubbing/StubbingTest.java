package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyArg;
import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.surrogate.core.Call;
import net.sf.surrogate.core.CallRule;
import net.sf.surrogate.core.Invocation;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class StubbingTest {
    @MockMethodOf(type = Legacy.class, name = "greet")
    MockMethod greet;

    @MockMethodOf(type = Legacy.class, name = "id")
    MockMethod id;

    @MockMethodOf(type = Legacy.class, name = "factorial")
    MockMethod factorial;

    private static List<String> greetings(int calls) {
        return IntStream.range(0, calls).mapToObj(i -> Legacy.greet("Ada", i)).collect(Collectors.toList());
    }

    @Test
    void everyKindOfOutcomeCanBeAppended() {
        List<Object> seen = new ArrayList<>();
        greet.willDoNothing()
                .thenReturn("a")
                .thenReturn("b", "c", "d")
                .thenCallReal()
                .thenAnswer(call -> "answer " + call.arg(1))
                .thenDo(call -> seen.add(call.arg(1)))
                .thenDoNothing()
                .thenThrow(new IOException("last"));

        assertThat(greetings(9)).containsExactly(null, "a", "b", "c", "d", "real Ada5", "answer 6", null, null);
        assertThat(seen).containsExactly(7);
        assertThatThrownBy(() -> greetings(1)).hasMessage("last");
        assertThatThrownBy(() -> greetings(1)).hasMessage("last");
    }

    @Test
    void willReplacesAndTheClassicMethodsAppend() {
        greet.addReturnValue("replaced");
        greet.willReturn("a", "b", (Object[]) null);
        greet.addReturnValue("c");

        assertThat(greetings(5)).containsExactly("a", "b", null, "c", "c");
    }

    @Test
    void theNewestRuleWithAnOutcomeWinsAndAllOfThemCount() {
        greet.given(anyArg(), 1).willReturn("older").expectCalls(2);
        greet.given("Ada", anyArg()).willReturn("newer").expectAtLeast(1).expectAtMost(1);
        greet.given("Ada", 1).expectCalls(1);
        greet.given("Eve", 1).willReturn("unused").expectNoCalls();
        greet.willReturn("general").expectCalls(3);

        assertThat(Arrays.asList(Legacy.greet("Ada", 1), Legacy.greet("Bob", 1), Legacy.greet("Bob", 2)))
                .containsExactly("newer", "older", "general");
    }

    @Test
    void aRuleCountsOnlyTheCallsThatComeAfterIt() {
        Legacy.greet("Ada", 1);
        CallRule rule = greet.given("Ada", 1);
        Legacy.greet("Ada", 1);
        rule.expectCalls(1);

        assertThatCode(greet::verify).doesNotThrowAnyException();
    }

    @Test
    void expectationsAccumulateAndACallPastABoundThrowsAtOnce() {
        greet.expectAtLeast(1).expectAtMost(2);

        assertThatThrownBy(greet::verify).hasMessageContaining("expected at least 1 time.");
        greetings(2);
        assertThatThrownBy(() -> greetings(1)).hasMessageContaining("was called 3 times; expected at most 2 times.");
        assertThatThrownBy(greet::verify).hasMessageContaining("expected at most 2 times.");
        greet.reset();
    }

    @Test
    void aRuleThatIsKeptAcrossAResetWorksAgainWhenStubbed() {
        CallRule rule = greet.given("Ada", 0);
        rule.willReturn("before").expectCalls(9);
        greet.reset();

        assertThat(greetings(1)).containsOnlyNulls();
        rule.willReturn("after");
        assertThat(greetings(1)).containsExactly("after");
    }

    @Test
    void withOnlyReceiverRulesOtherReceiversStayRealAndUnrecorded() {
        Legacy mocked = new Legacy();
        id.given().on(mocked).willReturn("mock");

        assertThat(Arrays.asList(mocked.id(), new Legacy().id())).containsExactly("mock", "real id");
        assertThat(id.calls()).extracting(Call::target).containsExactly(mocked);

        id.willReturn("general");
        assertThat(Arrays.asList(mocked.id(), new Legacy().id())).containsExactly("mock", "general");
    }

    @Test
    void aRuleForAnyReceiverMakesTheMockCoverThemAll() {
        id.on(new Legacy()).willReturn("mock");
        id.given().expectCalls(1);

        assertThat(new Legacy().id()).isNull();
    }

    @Test
    void anAnswerThatCallsItsOwnMemberGetsTheRealOne() {
        factorial.willAnswer(call -> Legacy.factorial(call.arg(0)) + 1);

        assertThat(Legacy.factorial(4)).isEqualTo(25);
        assertThat(factorial).wasCalledTimes(1);
    }

    @Test
    void recursionUnderCallRealIsInterceptedAgain() {
        factorial.willAnswer(Invocation::callReal);
        factorial.given(2).willReturn(10);

        assertThat(Legacy.factorial(4)).isEqualTo(120);
        assertThat(factorial.calls()).extracting(Call::result).containsExactly(120, 30, 10);
    }

    @Test
    void anAnswerSeesOtherMocksAndItsOwnCall() {
        Legacy receiver = new Legacy();
        greet.willAnswer(call -> Arrays.toString(call.args()) + call.arg(1, long.class) + call.target());
        id.willAnswer(call -> Legacy.greet("Ada", 2) + " " + receiver.equals(call.target()));

        assertThat(receiver.id()).isEqualTo("[Ada, 2]2null true");
    }

    @Test
    void mocksAreOffInsideMatchers() {
        List<String> seen = new ArrayList<>();
        greet.given(matching(String.class, who -> seen.add(new Legacy().id())), 0)
                .willReturn("mock");

        assertThat(greetings(1)).containsExactly("mock");
        assertThat(seen).containsExactly("real id");
        assertThat(id).wasNeverCalled();
    }

    @Test
    void theHistoryHoldsWhatWentInAndCameOut() {
        IOException failure = new IOException();
        greet.willReturn("a").thenThrow(failure);
        assertThatThrownBy(() -> greetings(2)).isSameAs(failure);

        Call first = greet.calls().get(0);
        first.args()[0] = "a copy";
        assertThat(first.args()).containsExactly("Ada", 0);
        assertThat(first.arg(0, String.class)).isEqualTo("Ada");
        assertThat(first.threadName()).isEqualTo(Thread.currentThread().getName());
        assertThat(first).hasToString("(\"Ada\", 0)");
        assertThat(greet.calls()).extracting(Call::result).containsExactly("a", null);
        assertThat(greet.calls()).extracting(Call::thrown).containsExactly(null, failure);
    }

    @Test
    void aLongRunOfLikeCallsIsKeptWholeAndEndsAtEveryChange() throws InterruptedException {
        List<Legacy> receivers = Stream.generate(Legacy::new).limit(600).collect(Collectors.toList());
        id.willReturn("same").expectAtMost(603);
        receivers.forEach(Legacy::id);
        Thread other = new Thread(receivers.get(0)::id, "other");
        other.start();
        other.join();
        greet.willReturn("a");
        greetings(300);
        assertThat(id).wasCalledBefore(greet);
        greet.addReturnValue("b");
        assertThat(greetings(2)).containsOnly("b");
        greet.addExpectedParameters("Bob", 0);
        assertThatThrownBy(() -> greetings(1)).hasMessageContaining("argument 1 differs");

        assertThat(id.calls().subList(0, 600)).extracting(Call::target).isEqualTo(receivers);
        assertThat(id.calls()).extracting(Call::result).containsOnly("same");
        assertThat(id.calls().get(600).threadName()).isEqualTo("other");
        assertThat(greet.calls().get(299).args()).containsExactly("Ada", 299);
        assertThatThrownBy(() -> receivers.forEach(Legacy::id)).hasMessageContaining("was called 604 times");
        assertThatThrownBy(() -> assertThat(id).wasCalledBefore(greet)).hasMessageContaining("came after");
        id.reset();
        greet.reset();
    }

    @Test
    void inALongRunEachCallStillHasToMatchItsRule() {
        Legacy chosen = new Legacy();
        id.willReturn("other");
        id.on(chosen).willReturn("chosen");
        greet.given("Ada", anyArg()).willReturn("ruled").expectAtMost(301);

        assertThat(Stream.generate(chosen::id).limit(300)).containsOnly("chosen");
        assertThat(Stream.of(chosen, new Legacy()).map(Legacy::id)).containsExactly("chosen", "other");
        assertThat(greetings(300)).containsOnly("ruled");
        assertThat(Legacy.greet("Bob", 1)).isNull();
        assertThat(greet).withArgs("Ada", anyArg()).wasCalledTimes(300);
        assertThatThrownBy(() -> greetings(2)).hasMessageContaining("was called 302 times");
        greet.reset();

        List<Integer> seen = new ArrayList<>();
        greet.given("Ada", matching(int.class, seen::add)).willReturn("matched");
        assertThat(greetings(300)).containsOnly("matched");
        assertThat(seen).hasSize(300).doesNotHaveDuplicates();
    }

    @Test
    void theMockOfTheMostSpecificTypeTakesACall(
            @MockMethodOf(type = ArrayDeque.class, name = "peek") MockMethod specific,
            @MockMethodOf(type = Queue.class, name = "peek") MockMethod general) {
        specific.willReturn("deque");
        general.willReturn("queue");
        List<Queue<String>> queues = Arrays.asList(new ArrayDeque<>(), new PriorityQueue<>());

        assertThat(queues.stream().map(Queue::peek)).containsExactly("deque", "queue");
    }
}
