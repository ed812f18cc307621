package com.acme.shop;

/** A cash drawer. */
public class Till {
    private long cents;

    public void put(long amount) {
        cents += amount;
    }

    public long empty() {
        long all = cents;
        cents = 0;
        return all;
    }
}
