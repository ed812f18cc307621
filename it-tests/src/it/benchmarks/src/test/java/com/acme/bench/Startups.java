package com.acme.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Whole JVMs that run the same tests with each tool. */
final class Startups {
    private Startups() {}

    static List<String> coldJvm() throws IOException, InterruptedException {
        return compare("cold", 1, 1, 41);
    }

    /** The pairs of {@link #coldJvm} that lie too close for its rounds to tell them apart. */
    static List<String> closePairs() throws IOException, InterruptedException {
        Project plain = generate("pair", Tool.PLAIN, 1, 1);
        return List.of(
                pair(
                        "PLAIN with Surrogate present, against PLAIN",
                        plain.tests(Tool.SURROGATE, 1, 1),
                        plain.tests(Tool.PLAIN, 1, 1)),
                pair(
                        "SURROGATE agent, against JMOCKIT agent",
                        oneTestWithAgent(Tool.SURROGATE),
                        oneTestWithAgent(Tool.JMOCKIT)));
    }

    private static Command oneTestWithAgent(Tool tool) throws IOException, InterruptedException {
        return generate("pair", tool, 1, 1).tests(tool, 1, 1, tool.agent());
    }

    private static String pair(String label, Command ours, Command other) throws IOException, InterruptedException {
        Map<String, Command.Runs> results = Command.race(Map.of("ours", ours, "other", other), 201);
        return "| %s | %s |".formatted(label, results.get("ours").against(results.get("other")));
    }

    static List<String> thousandTests() throws IOException, InterruptedException {
        return compare("suite", 50, 20, 11);
    }

    private static List<String> compare(String name, int classes, int testsEach, int rounds)
            throws IOException, InterruptedException {
        Map<String, Command> commands = new LinkedHashMap<>();
        int tests = classes * testsEach;
        for (Tool tool : Tool.values()) {
            Project project = generate(name, tool, classes, testsEach);
            if (tool == Tool.PLAIN) {
                commands.put("PLAIN", project.tests(tool, classes, tests));
                commands.put("PLAIN with Surrogate present", project.tests(Tool.SURROGATE, classes, tests));
            } else {
                commands.put(tool + " agent", project.tests(tool, classes, tests, tool.agent()));
            }
            if (tool == Tool.SURROGATE) {
                commands.put(
                        tool + " agent, first run",
                        generate(name + "-first", tool, classes, testsEach)
                                .tests(tool, classes, tests, tool.agent())
                                .asFirstRun());
            }
            if (tool == Tool.SURROGATE || tool == Tool.MOCKITO) {
                commands.put(tool + " attach", project.tests(tool, classes, tests));
            }
        }
        Map<String, Command.Runs> results = Command.race(commands, rounds);
        double plain = results.get("PLAIN").millis();
        List<String> rows = new ArrayList<>();
        results.forEach((label, runs) -> {
            String row = "| %s | %s | %.2fx plain |".formatted(label, runs, runs.millis() / plain);
            if (label.startsWith("SURROGATE") || label.startsWith("WHEN_CALLED")) {
                double mockito = results.get(label.contains("attach") ? "MOCKITO attach" : "MOCKITO agent")
                        .millis();
                row += " %.2fx Mockito's time, %.2fx what it adds |"
                        .formatted(runs.millis() / mockito, (runs.millis() - plain) / (mockito - plain));
            }
            rows.add(row);
        });
        return rows;
    }

    private static Project generate(String name, Tool tool, int classes, int testsEach)
            throws IOException, InterruptedException {
        Project project = Project.named(name, tool);
        project.write(
                "src/main/java/gen/Prices.java",
                "package gen; public class Prices { public static int of(int article) { return article * 31; } }");
        for (int i = 0; i < classes; i++) {
            project.write("src/test/java/gen/Case" + i + "Test.java", tool.testClass("Case" + i + "Test", testsEach));
        }
        project.compile();
        return project;
    }
}
