package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;

import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.EnumSet;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

/** Members whose source does not show all that the compiler or the JDK does with them. */
@Surrogate
class AwkwardMembersTest {
    @Test
    void aStubMayTakeItsValueFromTheRealMember(
            @MockMethodOf(
                            type = Instant.class,
                            name = "now",
                            params = {})
                    MockMethod now,
            @MockMethodOf(type = Legacy.class, name = "factorial") MockMethod factorial) {
        now.willReturn(Instant.now().plusSeconds(60)).expectCalls(2);
        factorial.given(1).willReturn(Legacy.factorial(4) + 1);

        assertThat(Instant.now()).isAfter(Instant.EPOCH).isSameAs(Instant.now());
        assertThat(Legacy.factorial(1)).isEqualTo(25);
    }

    @Test
    void onceItIsStubbedTheValueComesFromTheStub(
            @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock) {
        clock.willReturn(5);
        clock.willReturn(System.nanoTime() + 1);

        assertThat(System.nanoTime()).isEqualTo(6);
    }

    @Test
    void aWrittenCallDoesNotCountTheCallThatMadeItsValue() {
        whenCalled(() -> new StringWriter(Args.anyValue(int.class))).willReturn(new StringWriter(1).append("fake"));

        assertThat(new StringWriter(2)).hasToString("fake");
        assertThatCall(() -> new StringWriter(Args.anyValue(int.class))).wasCalledTimes(1);
    }

    static class ThroughAVariable {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            String early = Legacy.name();
            name.willReturn(early.trim());
        }
    }

    @Test
    void aNullThatAMockGaveIsNamedWhenTheTestTripsOverIt() {
        assertThat(Run.of(ThroughAVariable.class).onlyFailure())
                .isInstanceOf(NullPointerException.class)
                .hasStackTraceContaining("Legacy.name() is mocked, and returned null")
                .hasStackTraceContaining("called at " + ThroughAVariable.class.getName() + ".test(");
    }

    enum Suit {
        CLUBS,
        HEARTS
    }

    static class Cards {
        static String colour(Suit suit) {
            return switch (suit) {
                case CLUBS -> "black";
                case HEARTS -> "red";
            };
        }
    }

    @Test
    void aMockOfValuesSpoilsNoSwitchAndNoTableOfTheJdk(
            @MockMethodOf(type = Suit.class, name = "values") MockMethod values) {
        values.willAnswer(call -> new Suit[0]);

        assertThat(Cards.colour(Suit.valueOf("HEARTS"))).isEqualTo("red");
        assertThat(EnumSet.allOf(Suit.class)).hasSize(2);
        assertThat(Suit.values()).isEmpty();
        assertThat(values).wasCalledTimes(1);
    }

    static class FakeConstant {
        @SurrogateMock
        Suit fake = Suit.CLUBS;

        @Test
        void test() {}
    }

    @Test
    void aMockObjectForAnEnumsConstantsIsRefused() {
        assertThat(Run.of(FakeConstant.class).onlyFailure())
                .hasMessageContainingAll("Suit is an enum, whose constants nothing can replace.", "returnedBy");
    }

    @Test
    void anOverloadThatOnlyTheJdkCanCallMakesNoNameAmbiguous(
            @MockAllOf(type = ProcessBuilder.class, name = "start") MockGroup group) throws IOException {
        assertThat(group.method("start")).isSameAs(mockMethod(ProcessBuilder.class, "start"));
        assertThat(new ProcessBuilder("no-such-program").start()).isNull();
    }

    static class ByAnnotation {
        @Test
        void test(@MockMethodOf(type = ProcessBuilder.class, name = "start") MockMethod start) throws IOException {
            assertThat(new ProcessBuilder("no-such-program").start()).isNull();
        }
    }

    @Test
    void alsoInAnAnnotation() {
        Run.of(ByAnnotation.class).assertPasses(1);
    }

    @Test
    void aLocalClassHasTheParametersOfItsSource() {
        String captured = String.valueOf(hashCode());
        class Capturing {
            Capturing(int size) {
                throw new AssertionError(size + captured + AwkwardMembersTest.this);
            }
        }
        MockMethod created = mockMethod(Capturing.class, "<init>", int.class);

        assertThat(new Capturing(7)).isNotNull();

        assertThat(created).wasCalledWith(7);
        assertThatCall(() -> new Capturing(7)).wasCalledTimes(1);
        inAStaticMethod(this);
    }

    private static void inAStaticMethod(AwkwardMembersTest argument) {
        class Local {
            Local(AwkwardMembersTest first) {
                throw new AssertionError(first);
            }
        }
        MockMethod created = mockMethod(Local.class, "<init>", AwkwardMembersTest.class);

        assertThat(new Local(argument)).isNotNull();

        assertThat(created).wasCalledWith(argument);
    }
}
