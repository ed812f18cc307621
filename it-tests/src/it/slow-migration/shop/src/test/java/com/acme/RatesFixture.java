package com.acme;

import static org.mockito.Mockito.when;

final class RatesFixture {
    private RatesFixture() {}

    static void euroAt(double rate) {
        when(Rates.of("EUR")).thenReturn(rate);
    }
}
