package com.acme;

public class Printer {
    public static String printWithANewOne(String text) {
        return new Printer().print(text);
    }

    public String print(String text) {
        return text + " at " + System.currentTimeMillis() + " on " + paper();
    }

    public String paper() {
        return "A4";
    }

    public static String model() {
        return "real";
    }
}
