package com.acme;

public class Door {
    public Door() {}

    public String state() {
        return com.acme.hidden.Lock.code() + "@" + System.nanoTime();
    }
}
