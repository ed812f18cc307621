package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Args.valueMatching;
import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.mockStaticMethods;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import net.sf.surrogate.core.CallStub;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** How written calls, declared mocks and the test's life fit together. {@link CallShapesTest} has the kinds of member. */
@Surrogate
class WhenCalledTest {
    @Test
    void countsPastTheKeptCallsWhereEveryCallMatches() {
        whenCalled(Legacy::name).willReturn("stub");
        whenCalled((String head, Object[] rest) -> Legacy.join(head, rest)).willReturn("stub");
        for (int call = 0; call < 100_001; call++) {
            Legacy.name();
            Legacy.join("head", call);
        }

        assertThatCall(() -> Legacy.name()).wasCalledTimes(100_001);
        assertThatCall((String head, Object[] rest) -> Legacy.join(head, rest)).wasCalledTimes(100_001);
        assertThatThrownBy(() -> assertThatCall(() -> Legacy.join("head", 7)).wasCalledTimes(1))
                .hasMessageContaining("keeps only its first 100000 calls");
    }

    @Test
    void otherCallsStayRealAndAreRecorded() {
        whenCalled(() -> Legacy.greet("Ada", 1))
                .willReturn("a", "b")
                .thenCallReal()
                .thenThrow(new IOException("last"));

        assertThat(Stream.generate(() -> Legacy.greet("Ada", 1)).limit(3)).containsExactly("a", "b", "real Ada1");
        assertThatThrownBy(() -> Legacy.greet("Ada", 1)).hasMessage("last");
        assertThat(Legacy.greet("Bob", 2)).isEqualTo("real Bob2");
        assertThatCall(() -> Legacy.greet("Bob", 2)).wasCalledTimes(1);
        assertThatCall(Legacy::greet).wasCalledTimes(5).hadNoOtherCalls();
    }

    @Test
    void everyOutcomeCanBeGivenAndAppended() {
        List<Object> seen = new ArrayList<>();
        CallStub<String> stub = whenCalled(Legacy::name);

        stub.willDoNothing()
                .thenReturn("a")
                .thenReturn("b", "c", "d")
                .thenAnswer(call -> "answer")
                .thenDo(call -> seen.add("then"))
                .thenDoNothing();
        Stream.generate(Legacy::name).limit(8).forEach(seen::add);
        for (Runnable replacing : Arrays.<Runnable>asList(
                stub::willCallReal,
                () -> stub.willAnswer(call -> "new"),
                () -> stub.willDo(call -> seen.add("will")))) {
            replacing.run();
            seen.add(Legacy.name());
        }

        assertThat(seen)
                .containsExactly(null, "a", "b", "c", "d", "answer", "then", null, null, "real", "new", "will", null);
    }

    @Test
    void aDeclaredMockGetsTheRuleAndKeepsItsOwnDefault(
            @MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
        whenCalled(() -> Legacy.greet("Ada", 1)).willReturn("mock");

        assertThat(Arrays.asList(Legacy.greet("Ada", 1), Legacy.greet("Bob", 1)))
                .containsExactly("mock", null);
        assertThat(mockMethod(Legacy.class, "greet")).isSameAs(greet).wasCalledTimes(2);
    }

    static class Heir extends Legacy {}

    @Test
    void soDoesTheMockOfASupertype(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
        Heir heir = new Heir();
        id.willReturn("any");
        whenCalled(Heir::id).willReturn("an heir");
        whenCalled(() -> heir.id()).willReturn("this heir");

        assertThat(Arrays.asList(new Legacy().id(), new Heir().id(), heir.id()))
                .containsExactly("any", "an heir", "this heir");
        assertThat(id).wasCalledTimes(3);
    }

    @Test
    void mockingAClassOrAMemberEndsItsRealDefaultAndOutlastsTheManagersReset() {
        whenCalled(() -> Legacy.pick(1)).willReturn("one");
        MockGroup statics = mockStaticMethods(Legacy.class);
        SurrogateManager.getInstance().reset();

        assertThat(Arrays.asList(Legacy.pick(1), Legacy.pick(2), Legacy.name(), new Legacy().id()))
                .containsExactly("one", null, null, "real id");
        assertThat(statics.method("pick", int.class)).wasCalledTimes(2);
    }

    static class Overloads {
        private String read() {
            return "real";
        }

        String read(int times) {
            return StringUtils.repeat(read(), times);
        }
    }

    @Test
    void mockMethodTakesTheOverloadWithoutParametersOrAConstructor() {
        Overloads prepared = new Overloads();
        mockMethod(Overloads.class, "read").willReturn("x");
        mockMethod(Overloads.class, "<init>").willReturn(prepared);

        assertThat(new Overloads()).isSameAs(prepared);
        assertThat(prepared.read(2)).isEqualTo("xx");
    }

    @Test
    void theCallIsNotMadeAndItsArgumentsAreEvaluatedUncounted() {
        whenCalled(() -> System.lineSeparator()).willReturn("mocked");
        whenCalled(() -> Legacy.log(Legacy.show(System.lineSeparator()) + System.lineSeparator()))
                .willDoNothing();
        whenCalled(() -> Legacy.pick(Legacy.pick("in"))).willReturn("outer");

        Legacy.log("realmocked");

        assertThatCall(System::lineSeparator).wasNeverCalled();
        assertThatCall(Legacy::log).wasCalledTimes(1);
        assertThat(Legacy.pick("real text in")).isEqualTo("outer");
    }

    @Test
    void typedMatchersMixWithLiteralsThatLookLikeTheirPlaceholders() {
        whenCalled(() -> Legacy.greet(null, valueMatching(int.class, times -> times > 5)))
                .willReturn("many");
        whenCalled(() -> Legacy.greet(anyValue(String.class), 0)).willReturn("none");
        whenCalled(() -> anyValue(Legacy.class).id()).willReturn("any receiver");
        whenCalled((String who) -> Legacy.greet(who, 3)).willReturn("three");

        assertThat(Arrays.asList(Legacy.greet(null, 6), Legacy.greet("a", 0), Legacy.greet(null, 3), new Heir().id()))
                .containsExactly("many", "none", "three", "any receiver");
        assertThat(Arrays.asList(Legacy.greet(null, 0), Legacy.greet("a", 6)))
                .allMatch(text -> text.startsWith("real"));
    }

    @Test
    void literalsAndVariablesArriveAsTheirParametersTypes() {
        long wide = 1L << 40;
        double fraction = 0.5;
        char letter = 'a';
        whenCalled(() -> Legacy.sum(1, 0)).willReturn(10L);
        whenCalled(() -> Legacy.sum(wide, fraction)).willReturn(20L);
        whenCalled(() -> Legacy.sum(70_000, 2.5)).willReturn(30L);
        whenCalled(() -> Legacy.pick(letter)).willReturn("widened");
        whenCalled(() -> Legacy.pick(-300)).willReturn("short");
        whenCalled(() -> Character.isDigit('x')).willReturn(true);
        whenCalled(() -> Boolean.toString(true)).willReturn("yes");

        assertThat(Arrays.asList(Legacy.sum(1, 0), Legacy.sum(wide, 0.5), Legacy.sum(70_000, 2.5)))
                .containsExactly(10L, 20L, 30L);
        assertThat(Arrays.asList(Legacy.pick(97), Legacy.pick(-300), Boolean.toString(true)))
                .containsExactly("widened", "short", "yes");
        assertThat(Character.isDigit('x')).isTrue();
    }

    @Test
    void aConditionalStubsTheCallThatItReaches() {
        for (boolean number : Arrays.asList(true, false)) {
            whenCalled(() -> number ? Legacy.pick(1) : Legacy.pick("a")).willReturn("number: " + number);
        }

        assertThat(Legacy.pick(1) + ", " + Legacy.pick("a")).isEqualTo("number: true, number: false");
    }

    @Surrogate
    static class Verified {
        @BeforeAll
        static void forEveryTest() {
            whenCalled(Legacy::name).willReturn("1", "2");
        }

        @RepeatedTest(2)
        void startsFromBeforeAll() {
            assertThat(Legacy.name()).isEqualTo("1");
            assertThat(Legacy.pick(1)).isEqualTo("real int 1");
            whenCalled(() -> Legacy.pick(1)).willReturn("left over").expectAtMost(1);
        }

        @Test
        void unmet() {
            whenCalled(() -> Legacy.pick(1)).willReturn("one").expectAtLeast(1);
        }

        @Test
        void swallowed() {
            whenCalled(() -> Legacy.greet("Ada", 1)).expectNoCalls();
            Legacy.greetQuietly("Ada", 1);
        }

        @Test
        @Surrogate(strict = true)
        void strict() {
            assertThat(Legacy.name()).isEqualTo("1");
            whenCalled(() -> Legacy.pick(1)).willReturn("one").expectCalls(1);
            Legacy.pick(1);
            Legacy.pick(2);
        }
    }

    @Test
    void theyAreResetAndVerifiedLikeAnnotatedOnes() {
        Run run = Run.of(Verified.class);

        assertThat(run.passed()).isEqualTo(2);
        assertThat(run.failureOf("unmet"))
                .hasMessageContainingAll(
                        "Legacy.pick(int) was called 0 times with (1)", "Verified.unmet(WhenCalledTest.java:");
        assertThat(run.failureOf("swallowed")).hasMessageContaining("expected no calls");
        assertThat(run.failureOf("strict")).hasMessageStartingWith("Strict mode: Legacy.pick(int) was called with (2)");
        assertThat(Legacy.name()).isEqualTo("real");
    }

    @Surrogate
    static class Apart {
        @RepeatedTest(200)
        void test() {
            String own = UUID.randomUUID().toString();
            whenCalled(() -> Legacy.greet(anyValue(String.class), 1))
                    .willReturn(own)
                    .expectCalls(1);

            assertThat(CompletableFuture.supplyAsync(() -> Legacy.greet("Ada", 1))
                            .join())
                    .isEqualTo(own);
        }
    }

    @Test
    void eachTestOfAParallelRunHasItsOwn() {
        Run.inParallel(Apart.class).assertPasses(200);
    }
}
