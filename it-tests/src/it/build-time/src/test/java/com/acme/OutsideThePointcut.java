package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

/** Must fail, so its name keeps it out of a plain run. */
class OutsideThePointcut {
    @MockMethodOf(type = System.class, name = "nanoTime")
    MockMethod nanos;

    @Test
    void isRefused() {
        assertThat(new Session().ticks()).isNotZero();
    }
}
