package com.acme.hidden;

public class Lock {
    private static int secret = 1;

    public static int code() {
        return secret;
    }
}
