package com.acme.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated projects in which every tenth class has a mocked member, and the tests load every class. */
final class Scale {
    private static final int CLASSES_PER_TEST = 10;
    private static final int TESTS_PER_CLASS = 10;

    private Scale() {}

    static List<String> loadTime() throws IOException, InterruptedException {
        List<String> rows = new ArrayList<>();
        for (int members : new int[] {50, 500}) {
            Project plain = generate("scale" + members, Tool.PLAIN, members);
            Project mocked = generate("scale" + members, Tool.SURROGATE, members);

            plain.compile();
            mocked.compile();

            int classes = members / TESTS_PER_CLASS;
            Map<String, Command.Runs> results = Command.race(
                    Map.of(
                            "plain", plain.tests(Tool.PLAIN, classes, members),
                            "mocked", mocked.tests(Tool.SURROGATE, classes, members, Tool.SURROGATE.agent())),
                    15);
            long woven = mocked.tests(
                            Tool.SURROGATE, classes, members, Tool.SURROGATE.agent(), "-Dsurrogate.debug=true")
                    .run()
                    .output()
                    .lines()
                    .filter(line -> line.startsWith("surrogate:woven"))
                    .count();
            Command.Runs without = results.get("plain");
            Command.Runs with = results.get("mocked");
            rows.add(
                    "| %d classes, %d mocked members | plain %s | mocked %s | adds %.0f ms (%.2fx plain) and %.0f MiB | %d classes woven |"
                            .formatted(
                                    members * CLASSES_PER_TEST,
                                    members,
                                    without,
                                    with,
                                    with.millis() - without.millis(),
                                    with.millis() / without.millis() - 1,
                                    with.peakMebibytes() - without.peakMebibytes(),
                                    woven));
        }
        return rows;
    }

    /** The woven project has the POM of the build-time consumer, and the plain one that POM without its plugins. */
    static List<String> buildTime() throws IOException, InterruptedException {
        String pom = Files.readString(Path.of(System.getProperty("consumers"), "build-time", "pom.xml"));
        Project plain = generate("build", Tool.PLAIN, 500);
        plain.write("pom.xml", pom.replaceFirst("(?s)<build>.*?</build>", ""));
        Project woven = generate("build", Tool.SURROGATE, 500);
        woven.write("pom.xml", pom);
        woven.write(
                "src/test/aspect/gen/Calls.aj",
                "package gen; aspect Calls extends net.sf.surrogate.core.SurrogateCalls {"
                        + " protected pointcut mockPointcut(): execution(* gen.Part*.rate*(..)); }");
        Map<String, Command> commands = new LinkedHashMap<>();
        for (Project project : List.of(plain, woven)) {
            commands.put(project.tool() + " mvn clean test", project.maven("clean", "test"));
            commands.put(project.tool() + " mvn test, unchanged", project.maven("test"));
        }
        List<String> rows = new ArrayList<>();
        Command.race(commands, 5).forEach((label, runs) -> rows.add("| " + label + " | " + runs + " |"));
        return rows;
    }

    private static Project generate(String name, Tool tool, int members) throws IOException {
        Project project = Project.named(name, tool);
        for (int part = 0; part < members * CLASSES_PER_TEST; part++) {
            project.write("src/main/java/gen/Part" + part + ".java", part(part));
        }
        for (int i = 0; i < members / TESTS_PER_CLASS; i++) {
            Stream<String> tests = IntStream.range(i * TESTS_PER_CLASS, (i + 1) * TESTS_PER_CLASS)
                    .mapToObj(member -> test(tool, member * CLASSES_PER_TEST));
            project.write("src/test/java/gen/Case" + i + "Test.java", tool.testClass("Case" + i + "Test", tests));
        }
        return project;
    }

    /** Each class calls the one before it, down to one that has a mocked member. */
    private static String part(int number) {
        boolean first = number % CLASSES_PER_TEST == 0;
        String filler = IntStream.range(0, 10)
                .mapToObj(i -> "public String text%d(int n) { return n > %d ? String.valueOf(n).trim() : toString(); }"
                        .formatted(i, i))
                .collect(Collectors.joining("\n"));
        return "package gen; public class Part%d { public static int total() { return %s; } %s %s }"
                .formatted(
                        number,
                        first ? "rate" + number + "()" : "Part" + (number - 1) + ".total()",
                        first ? "static int rate" + number + "() { return 1; }" : "",
                        filler);
    }

    private static String test(Tool tool, int first) {
        String call = "Part" + (first + CLASSES_PER_TEST - 1) + ".total()";
        return tool == Tool.PLAIN
                ? "@Test void test%d() { assertEquals(1, %s); }".formatted(first, call)
                : """
              @Test void test%1$d(@MockMethodOf(type = Part%1$d.class, name = "rate%1$d") MockMethod rate) {
                  rate.willReturn(7).expectCalls(1);
                  assertEquals(7, %2$s);
              }""".formatted(first, call);
    }
}
