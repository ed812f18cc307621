package com.acme.shop;

/** A message. It has no {@code equals}. */
public class Letter {
    public final String to;
    public final String text;

    public Letter(String to, String text) {
        this.to = to;
        this.text = text;
    }
}
