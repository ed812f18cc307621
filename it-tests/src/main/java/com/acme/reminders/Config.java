package com.acme.reminders;

/** A singleton that reads the environment once. */
public final class Config {
    private static final Config INSTANCE = new Config();

    private final String stage = String.valueOf(System.getenv("STAGE"));

    private Config() {}

    public static Config get() {
        return INSTANCE;
    }

    public String database() {
        return "jdbc:acme:" + stage;
    }
}
