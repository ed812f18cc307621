package com.acme.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole JVMs that run the same tests with each tool. */
final class Startups {
    private Startups() {}

    static List<String> coldJvm() throws IOException, InterruptedException {
        return compare("cold", List.of(Tool.values()), 1, 1, 41);
    }

    /** Times a JVM whose one test makes a mock object, stubs it and calls it. */
    static List<String> coldObjects() throws IOException, InterruptedException {
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Tool tool : List.of(Tool.WHEN_CALLED, Tool.MOCKITO)) {
            String stub = tool == Tool.MOCKITO
                    ? "var c = Mockito.mock(java.sql.Connection.class); Mockito.when(c.getHoldability()).thenReturn(7);"
                    : "var c = Mocks.mockObject(java.sql.Connection.class); Mocks.whenCalled(() -> c.getHoldability()).willReturn(7);";
            Project project = Project.named("objects", tool);
            project.write("src/main/java/gen/Empty.java", "package gen; class Empty {}");
            project.write(
                    "src/test/java/gen/Case0Test.java",
                    tool.testClass(
                            "Case0Test",
                            Stream.of("@Test void test() throws Exception {" + stub
                                    + "assertEquals(7, c.getHoldability()); }")));
            project.compile();
            commands.put(tool.name(), project.tests(tool, 1, 1, tool.agent()));
        }
        Map<String, Command.Runs> results = Command.race(commands, 21);
        Command.Runs ours = results.get(Tool.WHEN_CALLED.name());
        Command.Runs theirs = results.get(Tool.MOCKITO.name());
        return List.of("| Cold | Surrogate %s | Mockito %s | %s |".formatted(ours, theirs, ours.against(theirs)));
    }

    /** Leaves out JMockit, which takes half a minute for each run. */
    static List<String> thousandTests() throws IOException, InterruptedException {
        return compare("suite", List.of(Tool.PLAIN, Tool.SURROGATE, Tool.WHEN_CALLED, Tool.MOCKITO), 50, 20, 15);
    }

    private static List<String> compare(String name, List<Tool> tools, int classes, int testsEach, int rounds)
            throws IOException, InterruptedException {
        Map<String, Command> commands = new LinkedHashMap<>();
        int tests = classes * testsEach;
        for (Tool tool : tools) {
            Project project = generate(name, tool, classes, testsEach);
            if (tool == Tool.PLAIN) {
                commands.put("PLAIN", project.tests(tool, classes, tests));
                commands.put("PLAIN with Surrogate present", project.tests(Tool.SURROGATE, classes, tests));
            } else {
                commands.put(tool + " agent", project.tests(tool, classes, tests, tool.agent()));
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
                if (tools.contains(Tool.JMOCKIT) && label.endsWith("agent")) {
                    row += " %s JMockit's time |".formatted(runs.against(results.get("JMOCKIT agent")));
                }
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
