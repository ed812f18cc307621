package com.acme.shop;

/** Scales behind a native library. */
public final class Scales {
    static {
        System.loadLibrary("acme-scales");
    }

    private Scales() {}

    public static String display() {
        return grams() + " g";
    }

    private static native int grams();
}
