package com.acme;

import java.util.concurrent.TimeUnit;

public class Library {
    private final int centsPerDay = Fines.centsPerDay();

    public int fineFor(long dueMillis) {
        return centsPerDay * (int) TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis() - dueMillis);
    }

    public void lose() {
        new Ledger().charge(100 * centsPerDay);
    }
}
