package com.acme;

public class Parking {
    public static long fee(long since) {
        return (System.currentTimeMillis() - since) / 3_600_000 * hourly();
    }

    private static long hourly() {
        return 1;
    }
}
