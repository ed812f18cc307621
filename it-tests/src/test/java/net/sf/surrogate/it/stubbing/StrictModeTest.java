package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

class StrictModeTest {
    static class Lenient {
        @MockMethodOf(type = Legacy.class, name = "greet")
        MockMethod greet;

        @Test
        void unusedStub() {
            greet.given("Ada", 1).willReturn("unused");
        }

        @Test
        void unusedParameters() {
            greet.addExpectedParameters("Ada", 1);
        }

        @Test
        void unmatchedCall() {
            greet.given("Ada", 1).willReturn("used");
            Legacy.greet("Ada", 1);
            Legacy.greetQuietly("Ada", 2);
        }

        @Test
        void generalOutcome() {
            greet.willReturn("replaced");
            greet.willReturn("general");
            greet.given("Ada", 1).willReturn("used");
            Legacy.greet("Ada", 1);
            Legacy.greet("Ada", 2);
        }

        @Test
        void countingRule() {
            greet.given("Ada", 1).expectCalls(1);
            Legacy.greet("Ada", 1);
        }

        @Test
        void noRules() {
            Legacy.greet("Ada", 1);
        }
    }

    @Surrogate(strict = true)
    static class Strict extends Lenient {}

    @Test
    void isOffByDefault() {
        Run.of(Lenient.class).assertPasses(6);
    }

    @Test
    void failsUnusedStubsAndUnmatchedCalls() {
        Run run = Run.of(Strict.class);

        assertThat(run.passed()).isEqualTo(3);
        assertThat(run.failureOf("unusedStub"))
                .hasMessageStartingWith(
                        "Strict mode: the stub of Legacy.greet(String, int) with (\"Ada\", 1) was never used.")
                .hasMessageContaining("Lenient.unusedStub(StrictModeTest.java:");
        assertThat(run.failureOf("unusedParameters")).hasMessageStartingWith("Strict mode: the expected call of");
        assertThat(run.failureOf("unmatchedCall"))
                .hasMessageContaining("was called with (\"Ada\", 2), which matches none of its rules.")
                .hasMessageEndingWith("rules:\n  with (\"Ada\", 1): argument 2 differs");
    }

    @Test
    void theSettingSwitchesItOnEverywhere() {
        assertThat(Run.with(mapOf("surrogate.strict", " True "), Lenient.class).failures())
                .hasSize(3);
        assertThat(Run.with(mapOf("surrogate.strict", "yes"), Lenient.class).onlyFailure())
                .hasMessage("surrogate.strict is \"yes\". Set it to true or false.");
    }
}
