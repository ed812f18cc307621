package com.acme;

import java.io.Serializable;
import java.util.Random;
import java.util.function.LongSupplier;

@SuppressWarnings("serial") // a test compares the default serial versions
public class Session implements Serializable {
    public long open() {
        Audit.logEvent("open");
        return System.currentTimeMillis();
    }

    public long ticks() {
        return System.nanoTime();
    }

    public int token() {
        return new Random().nextInt();
    }

    public String greeting() {
        return "Hello, " + user();
    }

    private static String user() {
        return "nobody";
    }

    public LongSupplier clock() {
        return System::currentTimeMillis;
    }
}
