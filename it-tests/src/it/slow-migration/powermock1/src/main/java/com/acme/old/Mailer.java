package com.acme.old;

public class Mailer {
    public static String send(String to, int port) {
        throw new IllegalStateException("no mail server");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the project has no such annotation
    public String format(String pattern, Object... values) {
        return String.format(pattern, values);
    }
}
