package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class FirstTest {
    @MockMethodOf(type = Math.class, name = "random")
    MockMethod random;

    @Test
    void rolls() {
        random.willReturn(3.0);
        assertThat(Die.roll() + Math.random()).isEqualTo(6.0);
    }

    @Test
    void startsClean() {
        assertThat(Die.roll()).isZero();
    }
}
