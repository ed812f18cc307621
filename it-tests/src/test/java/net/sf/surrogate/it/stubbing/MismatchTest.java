package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyArg;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a mock throws at a call that it did not expect, and how much of that it keeps. */
class MismatchTest {
    @MockMethodOf(type = Legacy.class, name = "join")
    MockMethod join;

    @MockMethodOf(type = Legacy.class, name = "show")
    MockMethod show;

    @AfterEach
    void excuseTheFailures() {
        join.reset();
        show.reset();
    }

    @Test
    void aVarargsCallOfAnotherLengthSaysSo() {
        join.addExpectedParameters("a", null);
        join.addExpectedParameters("a", 1, 2);

        assertThatThrownBy(() -> Legacy.join("a", 1))
                .hasMessageContaining("expected (\"a\", null): argument 2 differs");
        assertThatThrownBy(() -> Legacy.join("a", 1)).hasMessageContaining("has 2 arguments");
    }

    @Test
    void oneVarargsValueIsAnElementAndAnArrayIsAllOfThem() {
        join.given("a", 1).willReturn("element");
        join.given("a", new Object[] {1, 2}).willReturn("array");

        assertThat(Arrays.asList(Legacy.join("a", 1), Legacy.join("a", 1, 2))).containsExactly("element", "array");
    }

    @Test
    void aMatcherThatThrowsInAnExpectedListFailsTheCall() {
        show.addExpectedParameters(Args.matching(String.class, text -> text.charAt(9) == 'a'));

        assertThatIllegalStateException()
                .isThrownBy(() -> Legacy.show(""))
                .withMessageStartingWith("A matcher or equals method threw");
    }

    @Test
    void aLateCallThatFailsStillNamesItsCaller() {
        show.expectAtMost(30);
        IntStream.range(0, 30).forEach(Legacy::show);

        assertThatThrownBy(() -> Legacy.show(0))
                .hasMessageContainingAll("called at " + MismatchTest.class.getName(), "... and 11 more");
    }

    @Test
    void resetForgetsExpectedParameters() {
        show.addExpectedParameters("old");
        show.reset();

        assertThat(Legacy.show("new")).isNull();
    }

    @Test
    void aCallOnAnotherReceiverIsListedAsSuch(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
        id.willReturn("any");
        id.on(new Legacy()).expectCalls(1);
        new Legacy().id();

        assertThatThrownBy(id::verify).hasMessageContaining("1. () on another receiver");
        id.reset();
    }

    static class Typed {
        static void take(Number open, Runnable face, String closed) {}
    }

    @Test
    void aMatcherIsRefusedOnlyIfNoArgumentCouldPassIt(
            @MockMethodOf(type = Typed.class, name = "take") MockMethod take) {
        assertThatCode(() -> take.given(Args.anyOfType(Runnable.class), Args.anyOfType(Number.class), anyArg()))
                .doesNotThrowAnyException();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> take.given(anyArg(), Args.anyOfType(String.class), anyArg()))
                .withMessageContaining("Argument 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> take.given(anyArg(), anyArg(), Args.anyOfType(Runnable.class)))
                .withMessageContaining("Argument 3");
    }

    static class Exceeding {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
            greet.expectNoCalls();
            Legacy.greetQuietly("a", 1);
            Legacy.greetQuietly("b", 2);
        }
    }

    @Test
    void anExceededBoundIsReportedOnce() {
        assertThat(Run.of(Exceeding.class).onlyFailure())
                .hasMessageStartingWith("Legacy.greet(String, int) was called 1 time; expected no calls.");
    }

    @Surrogate(strict = true)
    static class Unmatched {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "show") MockMethod show) {
            show.given(1).willReturn("one");
            Legacy.show(1);
            Legacy.show(2);
            throw new IllegalStateException("The call returned");
        }
    }

    @Test
    void strictModeStopsAnUnmatchedCallAtOnce() {
        assertThat(Run.of(Unmatched.class).onlyFailure())
                .hasMessageStartingWith("Strict mode: Legacy.show(Object) was called with (2)");
    }
}
