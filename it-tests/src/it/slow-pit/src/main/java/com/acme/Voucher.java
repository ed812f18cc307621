package com.acme;

import java.util.Random;

public class Voucher {
    public boolean isValid(long expiry) {
        return System.currentTimeMillis() < expiry;
    }

    public int code() {
        return new Random().nextInt() + 1000;
    }

    public void redeem() {
        book("redeemed");
    }

    public int bonus() {
        Thread.dumpStack();
        book("bonus");
        return rate() * 2 + (int) (Math.random() * 10);
    }

    static int rate() {
        throw new IllegalStateException("No rates server");
    }

    static void book(String entry) {
        throw new IllegalStateException("No ledger for " + entry);
    }
}
