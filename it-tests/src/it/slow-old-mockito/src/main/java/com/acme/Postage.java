package com.acme;

public final class Postage {
    private Postage() {}

    public static int to(String country, int grams) {
        return country.length() + grams;
    }
}
