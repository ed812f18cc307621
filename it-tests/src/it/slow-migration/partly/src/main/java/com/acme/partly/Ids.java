package com.acme.partly;

public class Ids {
    public static String next(String prefix) {
        return prefix + "-real";
    }
}
