package com.acme.library;

import java.util.UUID;

public class Ids {
    public static String next() {
        return "id-" + UUID.randomUUID().getLeastSignificantBits();
    }
}
