package com.acme;

public class Coupon {
    public static String state(long expiry) {
        if (System.currentTimeMillis() > expiry) {
            return "expired";
        }
        return "valid";
    }

    public static int onlyEverMocked() {
        return -1;
    }
}
