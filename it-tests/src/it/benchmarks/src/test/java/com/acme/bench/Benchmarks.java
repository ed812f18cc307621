package com.acme.bench;

import java.util.List;
import java.util.stream.Stream;

/** Runs the sections that its argument lists, and prints their tables. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {

        for (String section : args[0].split(",", -1)) {
            List<String> rows = switch (section) {
                case "calls" -> Calls.mocked();
                case "gates" -> Calls.withEachValue("RealCall", "otherMocked");
                case "io" -> Calls.withEachValue("RealIo", "hooked");
                case "objects" ->
                    Stream.concat(Calls.mockObjects().stream(), Startups.coldObjects().stream())
                            .toList();
                case "cold" -> Startups.coldJvm();

                case "suite" -> Startups.thousandTests();
                case "scale" -> Scale.loadTime();
                case "build" -> Scale.buildTime();
                default ->
                    throw new IllegalArgumentException(section
                            + " is no section. Choose from calls, gates, io, objects, cold, suite, scale and build.");
            };
            System.out.println("\n" + section + "\n" + String.join("\n", rows));
        }
    }
}
