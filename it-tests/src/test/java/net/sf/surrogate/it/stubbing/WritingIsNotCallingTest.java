package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.mockStaticMethods;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

/** What becomes of the mocked calls that the lambda of a written call makes on its way to the last one. */
@Surrogate
class WritingIsNotCallingTest {
    @Test
    void aCallAmongTheArgumentsIsNeitherCountedNorRecorded() {
        whenCalled(Legacy::name).willReturn("Ada").expectCalls(1);
        whenCalled(() -> Legacy.greet(Legacy.name(), 1)).willReturn("stub");
        assertThatCall(Legacy::name).wasNeverCalled();

        assertThat(Legacy.greet(Legacy.name(), 1)).isEqualTo("stub");

        assertThatCall(() -> Legacy.greet(Legacy.name(), 1)).wasCalledTimes(1);
        assertThat(mockMethod(Legacy.class, "name").calls()).hasSize(1);
    }

    @Test
    void itGetsTheNextOutcomeWithoutUsingItUp() {
        whenCalled(Legacy::name).willReturn("Ada", "Bob", "Cy");
        Legacy.name();

        whenCalled(() -> Legacy.greet(Legacy.name(), 1)).willReturn("stub");

        assertThat(Legacy.greet("Bob", 1)).isEqualTo("stub");
        assertThat(Legacy.name()).isEqualTo("Bob");
    }

    @Test
    void withoutAnOutcomeItDoesWhatItsMockOtherwiseDoes() {
        whenCalled(() -> Legacy.pick(1)).willReturn("one");
        mockMethod(Legacy.class, "name");

        whenCalled(() -> Legacy.greet(Legacy.pick(2) + Legacy.name(), 1)).willReturn("stub");

        assertThat(Legacy.greet("real int 2null", 1)).isEqualTo("stub");
    }

    @Test
    void inASpiedGroupItRunsTheRealCode() {
        mockStaticMethods(Legacy.class).willCallReal();

        whenCalled(() -> Legacy.greet(Legacy.name(), 1)).willReturn("stub");

        assertThat(Legacy.greet("real", 1)).isEqualTo("stub");
    }

    @Test
    void noCaptorSeesIt() {
        ArgumentCaptor<Object> shown = ArgumentCaptor.forClass(Object.class);
        whenCalled(() -> Legacy.show(shown.capture())).willReturn("Ada");
        whenCalled(() -> Legacy.greet(Legacy.show("written"), 1)).willReturn("stub");

        Legacy.show("called");

        assertThat(shown.getAllValues()).containsExactly("called");
    }

    @Test
    void callsCountAgainAfterALambdaThatThrew() {
        MockMethod name = mockMethod(Legacy.class, "name");
        name.willThrow(new IllegalStateException("down"));
        assertThatThrownBy(() -> whenCalled(() -> Legacy.greet(Legacy.name(), 1)))
                .hasMessage("down");

        assertThatThrownBy(Legacy::name).hasMessage("down");

        assertThat(name).wasCalledTimes(1);
    }

    @Surrogate
    static class OnlyWritten {
        @Test
        void test() {
            whenCalled(Legacy::name).willReturn("Ada").expectCalls(1);
            whenCalled(() -> Legacy.greet(Legacy.name(), 1)).willReturn("stub");
        }
    }

    @Test
    void itMeetsNoExpectation() {
        assertThat(Run.of(OnlyWritten.class).onlyFailure()).hasMessageStartingWith("Legacy.name() was called 0 times");
    }
}
