package com.acme;

public class Die {
    public static double roll() {
        return Math.random();
    }
}
