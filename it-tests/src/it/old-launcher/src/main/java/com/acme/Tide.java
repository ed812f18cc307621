package com.acme;

public final class Tide {
    private Tide() {}

    public static String now() {
        return "low";
    }
}
