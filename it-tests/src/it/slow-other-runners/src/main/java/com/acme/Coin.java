package com.acme;

public class Coin {
    public static String toss() {
        return "real";
    }
}
