package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.test.util.AopTestUtils;

/** The injected bean is a class proxy, which is one receiver with its target. */
@SpringBootTest
@Surrogate
class ProxyAsReceiverTest {
    @Autowired
    Quotes quotes;

    @Test
    void inAWrittenCall() {
        Quotes target = AopTestUtils.getTargetObject(quotes);
        whenCalled(() -> quotes.latest()).willReturn("stub");

        assertThat(quotes.latest()).isEqualTo("[stub]");
        assertThat(new Quotes().latest()).startsWith("real");
        assertThatCall(() -> quotes.latest()).wasCalledTimes(1);
        assertThatCall(() -> target.latest()).wasCalledTimes(1);
    }

    @Test
    void asTheResultOfALink(@Autowired ApplicationContext context) {
        whenCalled(() -> context.getBean(Quotes.class).latest()).willReturn("stub");

        assertThat(quotes.latest()).isEqualTo("[stub]");
    }

    @Test
    void inARule(@MockMethodOf(type = Quotes.class, name = "latest") MockMethod latest) {
        latest.on(quotes).willReturn("stub");

        assertThat(quotes.latest()).isEqualTo("[stub]");
    }

    @Test
    void inAGroup(@MockAllOf(type = Quotes.class) MockGroup group) {
        group.onlyOn(quotes);

        assertThat(quotes.latest()).isEqualTo("[null]");
    }

    @Test
    void aProxyThatFindsItsTargetForEachCallIsRefused(@Autowired @Lazy Quotes lazy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> whenCalled(() -> lazy.latest()))
                .withMessageContainingAll(
                        "is a Spring proxy that does not tell which object", "anyValue(Quotes.class)");
    }
}
