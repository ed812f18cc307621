package com.acme.shop;

import static net.sf.surrogate.core.Args.anyArg;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.sameFieldsAs;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class StaticMethodsTest {
    // @start region="stub-static"
    @Test
    void stubsAStaticMethod(@MockMethodOf(type = Rates.class, name = "of") MockMethod rate) {
        rate.given("EUR", anyArg()).willReturn(0.5).expectCalls(1);

        assertThat(new Checkout().inEuros(10)).isEqualTo(5.0);
    }
    // @end

    // @start region="void-static"
    @Test
    void doesNothingAndThenThrows(@MockMethodOf(type = Rates.class, name = "refresh") MockMethod refresh)
            throws IOException {
        refresh.willDoNothing().thenThrow(new IOException("too soon"));

        Rates.refresh();
        assertThatThrownBy(Rates::refresh).hasMessage("too soon");
    }
    // @end

    // @start region="verify-static"
    @Test
    void verifiesEveryCall(@MockMethodOf(type = Stock.class, name = "reserve") MockMethod reserve) {
        new Checkout().reserve(1, 234, 1, 234);

        assertThat(reserve).withArgs(1).wasCalledTimes(2);
        assertThat(reserve).withArgs(234).wasCalledTimes(2);
        assertThat(reserve).hadNoOtherCalls();
    }
    // @end

    // @start region="answer"
    @Test
    void answersFromTheArguments(@MockMethodOf(type = Mailer.class, name = "send") MockMethod send) {
        send.willAnswer(call -> "sent to " + call.arg(0, Letter.class).to);

        assertThat(new Checkout().thank("Ada")).isEqualTo("sent to Ada");
        assertThat(send).wasCalledWith(sameFieldsAs(new Letter("Ada", "Thank you")));
        assertThat(send).withArgs(sameFieldsAs(new Letter("Bob", "Thank you"))).wasNeverCalled();
    }
    // @end
}
