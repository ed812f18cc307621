package com.acme;

/** Stamps the entries that it gets from a source. */
public class Ledger {
    /** Gives entries. */
    public static class Source {
        public String next() {
            return "real";
        }
    }

    static String office() {
        return "real";
    }

    public String entryOf(Source source) {
        return office() + " " + source.next() + " " + System.currentTimeMillis();
    }
}
