package com.acme;

public final class Fines {
    private Fines() {}

    public static int centsPerDay() {
        return 10;
    }
}
