package com.acme.old;

public class Mailer {
    public static String send(String to, int port) {
        throw new IllegalStateException("no mail server");
    }

    public String format(String pattern, Object... values) {
        return String.format(pattern, values);
    }
}
