package com.acme;

/** Three like methods: the benchmarks mock the first two, and nothing names the third. */
public final class Prices {
    private Prices() {}

    public static int of(int article) {
        return article * 31;
    }

    public static int other(int article) {
        return article * 31;
    }

    public static int unwoven(int article) {
        return article * 31;
    }
}
