package com.acme.shop;

import java.io.IOException;

/** The bank said no. */
public class DeclinedException extends IOException {
    private static final long serialVersionUID = 1;

    public DeclinedException(String message) {
        super(message);
    }
}
