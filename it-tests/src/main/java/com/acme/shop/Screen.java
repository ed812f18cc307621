package com.acme.shop;

/** A framework's base class, which needs hardware as it is made. */
public abstract class Screen {
    protected Screen(int columns) {
        throw new IllegalStateException("No display with " + columns + " columns");
    }
}
