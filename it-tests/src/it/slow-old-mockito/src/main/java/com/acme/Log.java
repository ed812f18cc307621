package com.acme;

public class Log {
    public void info(String format, Object... values) {}

    public void warn(String format, String... values) {}

    public void sum(int... values) {}
}
