package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;

import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A {@code whenCalled} with nothing after it. */
class BareWhenCalledTest {
    private static final String MESSAGE =
            "whenCalled(..) for Legacy.greet(String, int) with (\"Ada\", 1) has no outcome and no expectation";

    @Surrogate
    static class Forgetful {
        @Test
        void test() {
            whenCalled(() -> Legacy.greet("Ada", 1));

            assertThat(Legacy.greet("Ada", 1)).isEqualTo("real Ada1");
        }
    }

    @Surrogate(strict = true)
    static class StrictlyForgetful extends Forgetful {}

    @Test
    void getsOneWarning() {
        assertThat(Console.during(() -> Run.of(Forgetful.class).assertPasses(1)))
                .containsOnlyOnce(MESSAGE);
    }

    @Test
    void failsInStrictModeAndNamesItsLine() {
        assertThat(Run.of(StrictlyForgetful.class).onlyFailure())
                .hasMessageStartingWith("Strict mode: " + MESSAGE)
                .hasMessageContaining("written at " + Forgetful.class.getName() + ".test(BareWhenCalledTest.java:");
    }

    @Surrogate(strict = true)
    static class AskedTooEarly {
        @Test
        void test() {
            assertThat(mockMethod(Legacy.class, "greet")).wasNeverCalled();
            whenCalled(() -> Legacy.greet("Ada", 1));
        }
    }

    @Test
    void anEarlierAssertionDoesNotExcuseIt() {
        assertThat(Run.of(AskedTooEarly.class).onlyFailure()).hasMessageContaining(MESSAGE);
    }

    @Surrogate(strict = true)
    static class Followed {
        @BeforeAll
        static void watchForAllTests() {
            whenCalled(() -> Legacy.show(1));
        }

        @Test
        void byAnAssertionInOneOfTheTests() {
            assertThatCall(() -> Legacy.show(2)).wasNeverCalled();
        }

        @Test
        void byReadingTheCalls() {
            whenCalled(Legacy::name);
            Legacy.name();

            assertThat(mockMethod(Legacy.class, "name").calls()).hasSize(1);
        }

        @Test
        void byAnExpectation() {
            whenCalled(Legacy::name).expectNoCalls();
        }

        @Test
        void byAnOutcomeThatIsReset() {
            whenCalled(Legacy::name).willReturn("Ada");
            mockMethod(Legacy.class, "name").reset();
        }
    }

    @Test
    void isFineOnceSomethingFollowsIt() {
        assertThat(Console.during(() -> Run.of(Followed.class).assertPasses(4))).doesNotContain("has no outcome");
    }

    @Surrogate
    static class FailingBeforeItsAssertion {
        @Test
        void test() {
            whenCalled(() -> Legacy.greet("Ada", 1));
            Legacy.log("throws");
            assertThatCall(() -> Legacy.greet("Ada", 1)).wasCalled();
        }
    }

    @Test
    void isNotMentionedWhenTheTestFailsByItself() {
        String printed = Console.during(
                () -> assertThat(Run.of(FailingBeforeItsAssertion.class).onlyFailure())
                        .hasMessage("real log of throws"));

        assertThat(printed).doesNotContain(MESSAGE);
    }
}
