package com.acme;

import java.io.IOException;

public class Rates {
    public static double of(String currency) {
        throw new IllegalStateException("no network");
    }

    public static void refresh(String source) throws IOException {
        throw new IOException("no network");
    }

    public static long fee(long cents) {
        return cents / percent();
    }

    private static int percent() {
        return 100;
    }
}
