package com.acme;

public class Menu {
    public static String special() {
        return "dish " + Math.random() + System.lineSeparator();
    }
}
