package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class BeanTest {
    @Autowired
    Quotes quotes;

    @MockMethodOf(type = Quotes.class, name = "latest")
    MockMethod latest;

    @Test
    void theBeansMethodIsMockedBehindItsProxy() {
        latest.willReturn("mocked").expectCalls(1);
        assertThat(quotes.latest()).isEqualTo("[mocked]");
    }

    @Test
    void aSpyCountsOneCall() {
        latest.willCallReal().expectCalls(1);
        assertThat(quotes.latest()).matches("\\[real at \\d{13}]");
    }
}
