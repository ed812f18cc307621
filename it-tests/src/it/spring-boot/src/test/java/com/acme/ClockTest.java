package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class ClockTest {
    @Autowired
    Quotes quotes;

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @Test
    void aProxiedBeanSeesTheMockAndIsAdvisedOnce() {
        clock.willReturn(5).expectCalls(1);
        assertThat(quotes.latest()).isEqualTo("[real at 5]");
    }

    @Test
    void theSpringAspectsOwnMethodIsMocked(@MockMethodOf(type = Brackets.class, name = "mark") MockMethod mark) {
        mark.willReturn("!");
        assertThat(quotes.latest()).isEqualTo("[real at 0]!");
    }
}
