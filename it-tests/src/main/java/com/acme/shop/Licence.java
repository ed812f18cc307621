package com.acme.shop;

/** Refuses to load without a licence server. */
public final class Licence {
    static {
        if (System.getenv("ACME_LICENCE_SERVER") == null) {
            throw new IllegalStateException("No licence server");
        }
    }

    private Licence() {}

    public static int seats(int teams) {
        return teams * 5;
    }
}
