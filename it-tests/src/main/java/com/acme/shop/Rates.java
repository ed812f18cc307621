package com.acme.shop;

import java.io.IOException;

/** Exchange rates from a server. */
public final class Rates {
    private Rates() {}

    public static double of(String currency, int year) {
        throw new IllegalStateException("The rate server is down");
    }

    public static void refresh() throws IOException {
        throw new IOException("The rate server is down");
    }
}
