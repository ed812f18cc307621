package com.acme;

public class Obsolete {
    public long now() {
        return System.currentTimeMillis();
    }
}
