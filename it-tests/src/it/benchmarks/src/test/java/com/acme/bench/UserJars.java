package com.acme.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The jars that Maven gives a project which names JUnit and one tool. The benchmarks' own class path would not do: there
 * the tools settle each other's versions of Byte Buddy and Objenesis.
 */
final class UserJars {
    private static final Map<String, List<String>> RESOLVED = new HashMap<>();

    private UserJars() {}

    /** The artifact is {@code group:name}, or empty for JUnit alone. The launcher comes last, as under Surefire. */
    static List<String> with(String artifact) throws IOException, InterruptedException {
        List<String> jars = RESOLVED.get(artifact);
        if (jars == null) {
            jars = resolve(
                    Stream.of("org.junit.jupiter:junit-jupiter", artifact, "org.junit.platform:junit-platform-launcher")
                            .filter(named -> !named.isEmpty()));
            RESOLVED.put(artifact, jars);
        }
        return jars;
    }

    /** The artifact's own jar, at the version that the benchmarks' POM names. */
    static Path jarOf(String artifact) {
        String name = artifact.substring(artifact.indexOf(':') + 1);
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getParent().getParent().endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> resolve(Stream<String> artifacts) throws IOException, InterruptedException {
        Project project = Project.named("jars", Tool.PLAIN);
        project.write(
                "pom.xml",
                "<project><modelVersion>4.0.0</modelVersion><groupId>gen</groupId><artifactId>jars</artifactId>"
                        + "<version>1</version><dependencies>"
                        + artifacts.map(UserJars::dependency).collect(Collectors.joining())
                        + "</dependencies></project>");
        project.maven(
                        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
                        "-Dmdep.outputFile=jars.txt")
                .run();
        return List.of(Files.readString(project.folder().resolve("jars.txt")).split(File.pathSeparator));
    }

    private static String dependency(String artifact) {
        String[] parts = artifact.split(":", -1);
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                .formatted(parts[0], parts[1], jarOf(artifact).getParent().getFileName());
    }
}
