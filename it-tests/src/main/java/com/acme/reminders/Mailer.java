package com.acme.reminders;

/** Sends mail. */
public final class Mailer {
    private Mailer() {}

    public static void send(String text) {
        throw new IllegalStateException("The mail server is down");
    }
}
