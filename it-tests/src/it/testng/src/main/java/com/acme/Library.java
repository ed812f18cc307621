package com.acme;

public class Library {
    public int fineFor(int days) {
        return new Fines().forDays(days);
    }
}
