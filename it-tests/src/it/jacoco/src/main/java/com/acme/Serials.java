package com.acme;

public final class Serials {
    private static int last = 100;

    private Serials() {}

    public static int next() {
        return ++last;
    }
}
