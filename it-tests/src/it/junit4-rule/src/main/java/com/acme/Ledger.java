package com.acme;

public class Ledger {
    public void charge(int cents) {
        throw new IllegalStateException("no database to charge " + cents + " to");
    }
}
