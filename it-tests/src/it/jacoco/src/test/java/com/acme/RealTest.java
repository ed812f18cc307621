package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RealTest {
    @Test
    void expires() {
        assertThat(Coupon.state(0)).isEqualTo("expired");
    }

    @Test
    void counts() {
        assertThat(Serials.next()).isEqualTo(101);
    }
}
