package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTest {
    @Test
    void getsTheRealThing() {
        assertThat(Tide.now()).isEqualTo("low");
    }
}
