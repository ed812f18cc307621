package com.acme.shop;

/** The house logger, which needs a folder that only production has. */
public final class Log {
    private Log() {}

    public static void logInfo(String line) {
        throw new IllegalStateException("No log folder");
    }

    public static void logError(String line) {
        throw new IllegalStateException("No log folder");
    }
}
