package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class MockedTest {
    @Test
    void aSpyReachesAMockedConstructor(
            @MockMethodOf(type = Tariff.class, name = "current") MockMethod current,
            @MockMethodOf(type = Tariff.class, name = "<init>") MockMethod constructor) {
        current.willCallReal().expectCalls(1);
        constructor.given(100).expectCalls(1);

        assertThat(Tariff.current().cents()).isZero();
    }
}
