package com.acme;

public class Scanner {
    static {
        System.loadLibrary("scanner");
    }

    public static String checkDigit(String code) {
        return code.substring(code.length() - 1);
    }
}
