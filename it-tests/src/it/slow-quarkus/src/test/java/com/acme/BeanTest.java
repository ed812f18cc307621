package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BeanTest {
    @Inject
    Tickets tickets;

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @SurrogateMock
    Random dice = new Random() {
        @Override
        public int nextInt() {
            return 4;
        }
    };

    @BeforeEach
    void setTheClock() {
        clock.willReturn(5).expectCalls(1);
    }

    @Test
    void theBeanSeesTheMocks() {
        assertThat(tickets.next()).isEqualTo("real-5-4");
    }

    @Test
    void aParameterIsAMockToo(@MockMethodOf(type = Tickets.class, name = "desk") MockMethod desk) {
        desk.willReturn("mock");

        assertThat(tickets.next()).isEqualTo("mock-5-4");
    }
}
