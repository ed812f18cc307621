package com.acme.jobs;

/** A singleton that reads the production database. */
public class Config {
    public static Config getInstance() {
        throw new IllegalStateException("The database is down");
    }

    public String get(String key) {
        throw new IllegalStateException("The database is down");
    }
}
