package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyArg;
import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

@Surrogate
class AssertionsTest {
    @MockMethodOf(type = Legacy.class, name = "greet")
    MockMethod greet;

    @MockMethodOf(type = Legacy.class, name = "show")
    MockMethod show;

    @Test
    void aFailedCountListsTheCallsAndHowTheyDiffer() throws Exception {
        greet.willThrow(new IOException());
        Legacy.greetQuietly("ada", 25);
        Thread other = new Thread(() -> Legacy.greetQuietly("Ada", 25), "other");
        other.start();
        other.join();

        Throwable failure =
                catchThrowable(() -> assertThat(greet).withArgs("ada", anyArg()).wasCalledTimes(2));

        assertThat(failure.getMessage().replaceAll("net.sf.surrogate.it.\\w+.|:\\d+|lambda\\$|\\$\\d+", ""))
                .isEqualTo("""
                Legacy.greet(String, int) was called 1 time with ("ada", <any>); expected 2 times.
                  expected at AssertionsTest.aFailedCountListsTheCallsAndHowTheyDiffer(AssertionsTest.java)
                calls:
                  1. ("ada", 25) threw IOException   at Legacy.greetQuietly(Legacy.java)
                  2. ("Ada", 25) argument 1 differs  at Legacy.greetQuietly(Legacy.java) [other]""");
    }

    @Test
    void aSingleNearMissCarriesADiffAndTheDescription() {
        Legacy.greet("Ada", 1);

        assertThatExceptionOfType(AssertionFailedError.class)
                .isThrownBy(() -> assertThat(greet).as("the %s", "greeting").wasCalledWith("Ada", 2))
                .withMessageStartingWith("[the greeting] Legacy.greet(String, int) was called 0 times with")
                .satisfies(failure -> assertThat(Arrays.asList(
                                failure.getExpected().getValue(),
                                failure.getActual().getValue()))
                        .containsExactly(2, 1));
        assertThatThrownBy(() -> assertThat(greet)
                        .withFailMessage("mine")
                        .withArgs("Ada", 1)
                        .wasNeverCalled())
                .hasMessage("mine");
        assertThatThrownBy(() -> assertThat(greet).wasCalledWith("Bob", 2))
                .hasMessageContaining("arguments 1, 2 differ");
    }

    @Test
    void anyValueGivesAShortMessage() {
        List<Object> cyclic = new ArrayList<>();
        cyclic.add(mapOf("self", cyclic));
        Legacy.show(cyclic);
        Legacy.show(StringUtils.repeat("x", 10_000_000));
        Legacy.show(new byte[10_000_000]);
        Legacy.show(new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException(Legacy.greet("mocks are off here", 1));
            }
        });

        assertThat(catchThrowable(() -> assertThat(show).wasNeverCalled()).getMessage())
                .contains("[[\"self\"=[...]]]", "(10000000 characters)", "... 10000000 in all")
                .contains("whose toString() threw IllegalStateException")
                .hasSizeLessThan(1_500);
        assertThat(greet).wasNeverCalled();
    }

    @Test
    void orderComparesTheLastCallWithTheOthersFirst() {
        assertThatThrownBy(() -> assertThat(greet).wasCalledBefore(show))
                .hasMessageEndingWith("but Legacy.greet(String, int) was never called.");
        Legacy.greet("Ada", 1);
        assertThatThrownBy(() -> assertThat(greet).wasCalledBefore(show))
                .hasMessageContaining("but Legacy.show(Object) was never called.");
        Legacy.show(1);
        assertThat(greet).wasCalledBefore(show).hadNoOtherCalls();

        Legacy.greet("Bob", 1);
        assertThat(greet).withArgs("Ada", 1).wasCalledBefore(show);
        assertThatThrownBy(() -> assertThat(greet).wasCalledBefore(show))
                .hasMessageContainingAll("its last call came after the other's first.", "last call at ");
    }

    @Test
    void otherCallsAreThoseThatNothingCovered() {
        greet.addExpectedParameters("parameters", 1);
        greet.given("expectation", 1).expectCalls(1);
        greet.given("stub", 1).willReturn("a stub covers nothing");
        Stream.of("parameters", "expectation", "assertion", "stub").forEach(who -> Legacy.greet(who, 1));

        assertThatThrownBy(() -> assertThat(greet).wasCalledWith("assertion", 1).hadNoOtherCalls())
                .hasMessageStartingWith("Legacy.greet(String, int) had 1 call that no assertion or expectation covers")
                .hasMessageContaining("4. (\"stub\", 1)");
        assertThat(greet).wasCalled().hadNoOtherCalls();

        Legacy.greet("later", 1);
        assertThatThrownBy(() -> assertThat(greet).hadNoOtherCalls()).hasMessageContaining("5. (\"later\", 1)");
        greet.expectAtLeast(1);
        assertThat(greet).hadNoOtherCalls();
    }

    @Test
    void beyondTheKeptCallsCountsStayExactAndOtherQuestionsAreErrors() {
        show.given(100_000).expectCalls(1);
        IntStream.rangeClosed(0, 100_000).forEach(Legacy::show);
        Legacy.greet("Ada", 1);

        assertThat(show.calls()).hasSize(100_000);
        assertThatIllegalStateException()
                .isThrownBy(() -> assertThat(show).withArgs(100_000).wasNeverCalled())
                .withMessageContaining("was called 100001 times and keeps only its first 100000 calls");
        assertThatIllegalStateException()
                .isThrownBy(() -> assertThat(show).withArgs(1).wasCalledBefore(greet));
        assertThatIllegalStateException()
                .isThrownBy(
                        () -> assertThat(show).withArgs(anyArg()).wasCalled().hadNoOtherCalls());
        assertThat(show)
                .wasCalledWith(5)
                .wasCalledTimes(100_001)
                .wasCalledBefore(greet)
                .hadNoOtherCalls();
        assertThatThrownBy(() -> assertThat(show).withArgs(5).wasNeverCalled()).hasMessageEndingWith("and 99981 more");
    }
}
