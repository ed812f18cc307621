package com.acme.shop;

/** Sends letters. */
public final class Mailer {
    private Mailer() {}

    public static String send(Letter letter) {
        throw new IllegalStateException("The mail server is down");
    }
}
