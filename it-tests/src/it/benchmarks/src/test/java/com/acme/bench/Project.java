package com.acme.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A generated project in Maven's layout, beside the benchmarks' own. */
record Project(Path folder, Tool tool) {
    /** Runs the package's tests, and on Linux prints the JVM's status, which has its peak memory. */
    private static final String MAIN = """
        package gen;
        import java.nio.file.*;
        import org.junit.platform.engine.discovery.DiscoverySelectors;
        import org.junit.platform.launcher.core.*;
        import org.junit.platform.launcher.listeners.*;
        public class Main { public static void main(String[] args) throws Exception {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            try (var session = LauncherFactory.openSession()) {
                LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
                for (int i = 0; i < Integer.parseInt(args[0]); i++) {
                    request.selectors(DiscoverySelectors.selectClass("gen.Case".concat(String.valueOf(i)).concat("Test")));
                }
                session.getLauncher().execute(request.build(), listener);
            }
            listener.getSummary().printFailuresTo(new java.io.PrintWriter(System.out, true));
            Path status = Path.of("/proc/self/status");
            System.out.println(Files.exists(status) ? Files.readString(status) : "");
            System.exit(listener.getSummary().getTestsSucceededCount() == Integer.parseInt(args[1]) ? 0 : 1);
        } }""";

    static Project named(String name, Tool tool) {
        return new Project(
                Path.of("..", name + "-" + tool.name().toLowerCase(Locale.ROOT))
                        .toAbsolutePath()
                        .normalize(),
                tool);
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    void compile() throws IOException, InterruptedException {
        write("src/launcher/Main.java", MAIN);
        compile("target/classes", "src/main/java/gen");
        compile("target/test-classes", "src/test/java/gen");
        compile("target/test-classes", "src/launcher");
    }

    private void compile(String output, String sources) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-g",
                "-cp",
                classPath(tool),
                "-d",
                folder.resolve(output).toString()));
        try (Stream<Path> files = Files.list(folder.resolve(sources))) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(sources + " of " + folder + " does not compile");
        }
    }

    /** The command that runs the classes Case0Test and up, and fails unless that many tests pass. */
    Command tests(Tool onClassPath, int classes, int tests, String... options)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(List.of(options));
        words.addAll(
                List.of("-cp", classPath(onClassPath), "gen.Main", String.valueOf(classes), String.valueOf(tests)));
        return new Command(folder, words);
    }

    Command maven(String... goals) {
        String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        return new Command(
                folder,
                Stream.concat(
                                Stream.of(
                                        mvn,
                                        "-B",
                                        "-q",
                                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")),
                                Stream.of(goals))
                        .toList());
    }

    private String classPath(Tool onClassPath) throws IOException, InterruptedException {
        return Stream.concat(
                        Stream.of("target/test-classes", "target/classes")
                                .map(root -> folder.resolve(root).toString()),
                        onClassPath.jars().stream())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
