package com.acme.shop;

/** A card terminal, which connects as it is made. */
public final class Terminal {
    public Terminal(String port) {
        throw new IllegalStateException("No terminal on " + port);
    }

    public String charge(long cents) {
        throw new IllegalStateException("Not connected");
    }
}
