package com.acme;

public final class Printer {
    public Printer() {
        this("lp0");
    }

    public Printer(String port) {
        throw new IllegalStateException("no printer on " + port);
    }

    public boolean print(String text) {
        return text.isEmpty();
    }
}
