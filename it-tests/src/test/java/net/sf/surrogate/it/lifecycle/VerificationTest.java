package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Arrays;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

class VerificationTest {
    private static final SurrogateManager MANAGER = SurrogateManager.getInstance();
    private static Run run;

    static class Failing {
        @MockMethodOf(type = Legacy.class, name = "greet")
        MockMethod greet;

        @BeforeEach
        void nothingIsLeftOver() {
            assertThat(greet).wasNeverCalled();
            assertThat(Legacy.name()).isEqualTo("real");
        }

        @Test
        void unmetCount() {
            greet.expectCalls(1);
        }

        @Test
        void swallowedMismatch() {
            greet.addExpectedParameters("Ada", 1);
            Legacy.greetQuietly("Bob", 1);
        }

        @Test
        void propagatedMismatch() {
            greet.addExpectedParameters("Ada", 1);
            Legacy.greet("Bob", 1);
        }

        @Test
        void swallowedAssertionInAnswer() {
            greet.willDo(call -> assertThat(call.arg(0, String.class)).isEqualTo("Ada"));
            Legacy.greetQuietly("Bob", 1);
        }

        @Test
        void twoFailures() throws Exception {
            greet.expectAtLeast(1);
            MANAGER.addMockMethod(new MockMethod(Legacy.class, "name")).setExpectedCalls(3);
        }

        @Test
        void removedAndReset() throws Exception {
            MockMethod name = MANAGER.addMockMethod(new MockMethod(Legacy.class, "name"));
            name.setExpectedCalls(1);
            MANAGER.removeMockMethod(name);
            MANAGER.reset();
        }

        @Test
        void excusedByItsOwnReset() {
            greet.expectNoCalls();
            Legacy.greetQuietly("Bob", 1);
            greet.reset();
        }

        @Test
        void neverRegistered() throws Exception {
            new MockMethod(Legacy.class, "name").addReturnValue("unused");
        }

        @Test
        void registeredAfterStubbing() throws Exception {
            MockMethod name = new MockMethod(Legacy.class, "name");
            name.addReturnValue("mock");
            MANAGER.addMockMethod(name);
        }

        @Test
        void ownFailure() {
            greet.expectNoCalls();
            Legacy.greetQuietly("Bob", 1);
            throw new IllegalStateException("own");
        }

        @Test
        void aborted() {
            greet.given("Ada", 1).expectCalls(1);
            greet.given("Bob", 1).expectNoCalls();
            Legacy.greetQuietly("Bob", 1);
            Assumptions.abort("not today");
        }
    }

    @BeforeAll
    static void runTheFixture() {
        run = Run.of(Failing.class);
    }

    @Test
    void onlyTheTestsThatKeepTheirWordPass() {
        assertThat(run.passed()).isEqualTo(2);
        assertThat(run.failures()).hasSize(9);
    }

    @Test
    void anUnmetCountFails() {
        assertThat(run.failureOf("unmetCount"))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageMatching("Legacy.greet\\(String, int\\) was called 0 times; expected 1 time.\n"
                        + "  expected at .*Failing.unmetCount\\(VerificationTest.java:\\d+\\)");
    }

    @Test
    void aSwallowedMismatchFailsWithADiffAndACleanTrace() {
        AssertionFailedError failure = (AssertionFailedError) run.failureOf("swallowedMismatch");

        assertThat(failure)
                .hasMessageStartingWith("Call 1 of Legacy.greet(String, int) was made with (\"Bob\", 1);"
                        + " expected (\"Ada\", 1): argument 1 differs.")
                .hasMessageContaining("called at net.sf.surrogate.it.kit.Legacy.greetQuietly(Legacy.java:");
        assertThat(failure.getExpected().getValue()).isEqualTo("Ada");
        assertThat(failure.getActual().getValue()).isEqualTo("Bob");
        assertThat(failure.getStackTrace())
                .extracting(StackTraceElement::getMethodName)
                .startsWith("greet", "greetQuietly", "swallowedMismatch");
        assertThat(failure.getStackTrace())
                .extracting(StackTraceElement::toString)
                .noneMatch(frame -> frame.matches(".*(surrogate\\.(core|internal|junit5)|aspectj|aroundBody).*"));
    }

    @Test
    void aMismatchThatEndedTheTestIsReportedOnce() {
        assertThat(run.failureOf("propagatedMismatch"))
                .hasMessageContaining("differs")
                .hasNoSuppressedExceptions();
    }

    @Test
    void aSwallowedAssertionInAnAnswerFails() {
        assertThat(run.failureOf("swallowedAssertionInAnswer")).hasMessageContainingAll("Ada", "Bob");
    }

    @Test
    void failuresAreReportedTogether() {
        assertThat(run.failureOf("twoFailures"))
                .isInstanceOf(MultipleFailuresError.class)
                .hasMessageContainingAll("expected at least 1 time", "Legacy.name() was called 0 times; expected 3");
    }

    @Test
    void removingAMockDoesNotExcuseIt() {
        assertThat(run.failureOf("removedAndReset")).hasMessageStartingWith("Legacy.name() was called 0 times");
    }

    @Test
    void aStubbedMockMustBeRegistered() {
        assertThat(run.failureOf("neverRegistered"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("stubbed but never registered", "addMockMethod", "Failing.neverRegistered(");
    }

    @Test
    void aTestKeepsItsOwnResultWithRememberedFailuresSuppressed() {
        assertThat(run.failureOf("ownFailure")).hasMessage("own");
        assertThat(run.failureOf("aborted")).isInstanceOf(TestAbortedException.class);
        for (String test : Arrays.asList("ownFailure", "aborted")) {
            assertThat(run.failureOf(test).getSuppressed())
                    .extracting(Throwable::getMessage)
                    .singleElement()
                    .asString()
                    .contains("expected no calls");
        }
    }
}
