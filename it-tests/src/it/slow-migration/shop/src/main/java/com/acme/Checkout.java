package com.acme;

import java.io.IOException;
import java.util.function.Consumer;

public class Checkout {
    private Consumer<String> log = line -> {};
    private int discount;

    public double inCurrency(int cents, String currency) {
        log.accept(currency);
        return cents * Rates.of(currency);
    }

    public boolean open() {
        try {
            Rates.refresh("bank");
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public boolean receipt(String text) {
        return new Printer("lp1").print(text);
    }

    public long total(int cents) {
        return (long) discounted(cents) + shipping("home") + tax();
    }

    public long stamp() {
        return System.currentTimeMillis();
    }

    public String greeting() {
        return "hello";
    }

    protected int tax() {
        return 7;
    }

    private int discounted(int cents) {
        return cents - discount;
    }

    private int shipping(String zone) {
        return zone.length() * 100;
    }
}
