package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class MockedTest {
    @MockMethodOf(type = Tide.class, name = "now")
    MockMethod tide;

    @Test
    void getsTheMock() {
        tide.willReturn("high").expectCalls(1);

        assertThat(Tide.now()).isEqualTo("high");
    }
}
