package com.acme;

public class Lottery {
    public static String draw() {
        return prize() + " for " + (int) (Math.random() * 100);
    }

    private static String prize() {
        return "nothing";
    }
}
