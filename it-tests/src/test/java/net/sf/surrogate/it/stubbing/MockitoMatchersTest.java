package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalMatchers.not;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.startsWith;

import java.time.Duration;
import java.util.Arrays;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

@Surrogate
class MockitoMatchersTest {
    @AfterEach
    void mockitoIsLeftClean() {
        Mockito.validateMockitoUsage();
    }

    private static String shortName() {
        return argThat((String name) -> name.length() < 3);
    }

    @Test
    void theyMixWithLiteralsAndWithSurrogatesOwn() {
        whenCalled(() -> Legacy.greet(startsWith("A"), anyInt())).willReturn("an A");
        whenCalled(() -> Legacy.greet(not(eq("Ada")), 0)).willReturn("not Ada, zero");
        whenCalled(() -> Legacy.greet(anyValue(String.class), eq(7))).willReturn("seven");
        whenCalled(() -> Legacy.greet(shortName(), 2)).willReturn("short");

        assertThat(Arrays.asList(
                        Legacy.greet("Ada", 0),
                        Legacy.greet("Bob", 0),
                        Legacy.greet("Bob", 7),
                        Legacy.greet("Jo", 2),
                        Legacy.greet("Bob", 2)))
                .containsExactly("an A", "not Ada, zero", "seven", "short", "real Bob2");
    }

    @Test
    void aCaptorGetsEachCallOnceFromAnUpperBoundThatWaits() {
        ArgumentCaptor<String> who = ArgumentCaptor.forClass(String.class);
        whenCalled(Legacy::greet).willReturn("stub");
        Legacy.greet("Ada", 1);
        Legacy.greet("Bob", 1);

        assertThatCall(() -> Legacy.greet(who.capture(), 1))
                .within(Duration.ofMillis(20))
                .wasCalledAtMost(3);

        assertThat(who.getAllValues()).containsExactly("Ada", "Bob");
    }

    @Test
    void oneThatTakesAnotherTypeDoesNotMatch() {
        whenCalled(() -> Legacy.show(argThat(new org.mockito.ArgumentMatcher<String>() {
                    @Override
                    public boolean matches(String text) {
                        return text.isEmpty();
                    }
                })))
                .willReturn("empty");

        assertThat(Arrays.asList(Legacy.show(""), Legacy.show(1))).containsExactly("empty", "real");
    }

    @Test
    void inVarargsTheyStandForAnElementOrForAll() {
        whenCalled(() -> Legacy.join("spread", anyString(), 2)).willReturn("spread");
        whenCalled(() -> Legacy.join(eq("one"), anyInt())).willReturn("one");
        whenCalled(() -> Legacy.join(eq("all"), any(Object[].class))).willReturn("all");

        assertThat(Arrays.asList(Legacy.join("spread", "x", 2), Legacy.join("one", 5), Legacy.join("all", 1, 2, 3)))
                .containsExactly("spread", "one", "all");
        assertThat(Arrays.asList(Legacy.join("spread", "x", 3), Legacy.join("one", 5, 6)))
                .allMatch(text -> text.startsWith("real"));
    }

    @Test
    void aCaptorGetsTheArgumentsOfMatchingCallsOnly() {
        ArgumentCaptor<String> whileStubbed = ArgumentCaptor.forClass(String.class);
        ArgumentCaptor<String> afterwards = ArgumentCaptor.forClass(String.class);
        whenCalled(() -> Legacy.greet(whileStubbed.capture(), eq(1))).willReturn("mock");

        Legacy.greet("Ada", 1);
        Legacy.greet("Bob", 2);
        Legacy.greet("Eve", 1);
        assertThatCall(() -> Legacy.greet(afterwards.capture(), 2)).wasCalledTimes(1);

        assertThat(whileStubbed.getAllValues()).containsExactly("Ada", "Eve");
        assertThat(afterwards.getAllValues()).containsExactly("Bob");
    }

    @Test
    void aSpyOfMockitosMayBeTheReceiver() {
        Legacy spy = Mockito.spy(new Legacy());

        whenCalled(() -> spy.id()).willReturn("mock");

        assertThat(spy.id()).isEqualTo("mock");
    }
}
