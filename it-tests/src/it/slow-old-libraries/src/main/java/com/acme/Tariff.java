package com.acme;

public record Tariff(int cents) {
    public static Tariff current() {
        return new Tariff(100);
    }
}
