package com.acme;

public class Audit {
    public static void logEvent(String event) {
        throw new IllegalStateException("No audit server");
    }
}
