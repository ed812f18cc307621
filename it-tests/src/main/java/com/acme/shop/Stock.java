package com.acme.shop;

/** The warehouse's database. */
public final class Stock {
    private Stock() {}

    public static void reserve(int article) {
        throw new IllegalStateException("The database is down");
    }
}
