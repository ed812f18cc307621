package net.sf.surrogate.it.written;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Mocks of one method in a supertype and a subtype, and mocks that are limited to some receivers. */
@Surrogate
class OverlappingMocksTest {
    interface Channel {
        String send(String text);
    }

    static class Sms implements Channel {
        static Channel open() {
            return new Sms();
        }

        @Override
        public String send(String text) {
            return "real";
        }
    }

    static class FlashSms extends Sms {
        @Override
        public String send(String text) {
            return "flash";
        }
    }

    private final Sms broken = new Sms();

    @Test
    void whatAWrittenMockDoesNotMatchGoesOnToThatOfASupertype() {
        whenCalled(() -> broken.send("hi")).willReturn("broken");
        whenCalled(Channel::send).willReturn("any");

        assertThat(Arrays.asList(broken.send("hi"), broken.send("ho"), new Sms().send("hi")))
                .containsExactly("broken", "any", "any");
        assertThatCall(Channel::send).wasCalledTimes(3).hadNoOtherCalls();
    }

    @Test
    void andToThatOfASubtypeWhichCountsEveryCall(@MockMethodOf(type = Sms.class, name = "send") MockMethod send) {
        send.willReturn("declared", "next");
        whenCalled(() -> anyValue(Channel.class).send("hi")).willReturn("written");

        assertThat(Arrays.asList(broken.send("hi"), broken.send("ho"))).containsExactly("written", "declared");
        assertThat(send).wasCalledTimes(2);
    }

    @Test
    void aRuleForAnImplementationJoinsTheMockOfItsInterface(
            @MockMethodOf(type = Channel.class, name = "send") MockMethod send) {
        send.willReturn("general");
        whenCalled(() -> anyValue(Sms.class).send("hi")).willReturn("special");
        Channel other = text -> "real";

        assertThat(Arrays.asList(broken.send("hi"), broken.send("ho"), other.send("hi")))
                .containsExactly("special", "general", "general");
        assertThat(send).wasCalledTimes(3);
        assertThatCall(Sms::send).wasCalledTimes(2);
    }

    @Test
    void aNewerRuleThatNamesItsReceiversWinsOverThatOfASubtype() {
        whenCalled(Sms::send).willReturn("any");
        whenCalled(() -> Sms.open().send("hi")).willReturn("opened");

        assertThat(Arrays.asList(Sms.open().send("hi"), broken.send("hi"))).containsExactly("opened", "any");
    }

    @Test
    void aRuleAndAnAssertionReachPastADeclaredMockOfASubtype() {
        MockMethod ofAll = mockMethod(Channel.class, "send");
        MockMethod ofSms = mockMethod(Sms.class, "send");
        broken.send("early");
        whenCalled(() -> anyValue(Channel.class).send("hi")).willReturn("written");

        assertThat(broken.send("hi")).isEqualTo("written");
        assertThatCall(Channel::send).wasCalledTimes(2);
        assertThat(ofAll).wasNeverCalled();
        ofSms.clearCalls();
        assertThatCall(Channel::send).wasNeverCalled();
    }

    @Test
    void anAssertionSeesTheReceiversThatAWrittenRuleHasLeftReal(
            @MockMethodOf(type = Sms.class, name = "send") MockMethod send) {
        whenCalled(() -> broken.send("hi")).willReturn("broken");

        assertThat(new Sms().send("hi")).isEqualTo("real");
        assertThatCall(Sms::send).wasCalledTimes(1);
        assertThat(send).wasNeverCalled();
    }

    @Test
    void anAssertionIsRefusedOnceAnUnrecordedCallMightChangeItsAnswer(
            @MockMethodOf(type = Sms.class, name = "send") MockMethod send) {
        send.on(broken).willReturn("broken");
        broken.send("hi");
        assertThatCall(Sms::send).wasCalledTimes(1);

        new Sms().send("hi");

        assertThatCall(Sms::send).wasCalled();
        assertThatCall(() -> broken.send("hi")).wasCalledTimes(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> assertThatCall(Sms::send).wasCalledTimes(1))
                .withMessageContainingAll(
                        "The mock of Sms.send(String) is limited to some receivers", "Name the receiver in the lambda");
    }

    @Test
    void aNamedReceiverIsStubbedAlsoOutsideTheLimitsOfTheTestsMock(@MockAllOf(type = Sms.class) MockGroup group) {
        Sms other = new Sms();
        group.onlyOn(broken);
        whenCalled(() -> other.send("hi")).willReturn("stub");

        assertThat(Arrays.asList(other.send("hi"), other.send("ho"), broken.send("hi")))
                .containsExactly("stub", "real", null);
    }

    @Test
    void soIsAnOverrideThatTheMockSpares() {
        Sms flash = new FlashSms();
        mockMethod(Sms.class, "send").exceptOverrides();
        whenCalled(() -> flash.send("hi")).willReturn("stub");

        assertThat(Arrays.asList(flash.send("hi"), flash.send("ho"), broken.send("hi")))
                .containsExactly("stub", "flash", null);
    }

    @Test
    void aMockWithItsOwnExecuteGetsWhatNoRuleMatches() throws NoSuchMethodException {
        whenCalled(() -> broken.send("hi")).willReturn("written");
        SurrogateManager.getInstance().addMockMethod(new MockMethod(Channel.class, "send") {
            @Override
            public Object execute(Object[] args) {
                return "own";
            }
        });

        assertThat(Arrays.asList(broken.send("hi"), broken.send("ho"))).containsExactly("written", "own");
    }

    @Test
    @Surrogate(strict = true)
    void strictModeTakesACallThatAnyOfThemExpects() {
        whenCalled(() -> broken.send("hi")).willReturn("broken");
        whenCalled(() -> anyValue(Channel.class).send("ho")).expectCalls(1);

        assertThat(Arrays.asList(broken.send("hi"), broken.send("ho"))).containsExactly("broken", "real");
    }
}
