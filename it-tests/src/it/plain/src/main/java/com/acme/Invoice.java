package com.acme;

public class Invoice {
    public static int nextNumber() {
        return -1;
    }

    public static Invoice draft() {
        return new Invoice();
    }

    public final String currency() {
        return "real";
    }

    private long net() {
        return -1;
    }

    public long gross() {
        return 2 * net();
    }

    public long issuedAt() {
        return System.currentTimeMillis();
    }
}
