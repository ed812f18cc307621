package com.acme.bench;

import java.util.ArrayList;
import java.util.List;

/** Runs the sections that its argument lists, and prints their tables. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> report = new ArrayList<>();
        for (String section : args[0].split(",", -1)) {
            report.add("\n" + section);
            report.addAll(
                    switch (section) {
                        case "calls" -> Calls.mocked();
                        case "gates" -> Calls.unmocked();
                        case "cold" -> Startups.coldJvm();

                        case "suite" -> Startups.thousandTests();
                        case "scale" -> Scale.loadTime();
                        case "build" -> Scale.buildTime();
                        default ->
                            throw new IllegalArgumentException(section
                                    + " is no section. Choose from calls, gates, cold, suite, scale and build.");
                    });
        }
        report.forEach(System.out::println);
    }
}
