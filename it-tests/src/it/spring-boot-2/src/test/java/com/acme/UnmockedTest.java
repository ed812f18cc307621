package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnmockedTest {
    @Test
    void runsAsItDidWithoutSurrogate() {
        assertThat(new Bank.Statements().header()).matches("head office at \\d{13}");
    }
}
