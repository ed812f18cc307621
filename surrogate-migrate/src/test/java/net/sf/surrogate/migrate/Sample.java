package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.internal.StringUtils;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.marker.JavaVersion;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.marker.Markers;
import org.openrewrite.maven.MavenParser;
import org.openrewrite.text.PlainTextParser;

/** A small project, on which the recipe runs. Its main code is {@code Shop.txt}; Maven does not build {@code unbuilt/}. */
final class Sample {
    static final String IMPORTS = """
            package shop;

            import static org.mockito.Mockito.*;

            import java.io.*;
            import java.util.*;
            import org.junit.*;
            import org.junit.runner.*;
            import org.mockito.*;
            import org.mockito.invocation.InvocationOnMock;
            import org.mockito.stubbing.Answer;
            import org.powermock.api.mockito.PowerMockito;
            import org.powermock.core.classloader.annotations.*;
            import org.powermock.modules.junit4.*;
            import org.powermock.reflect.Whitebox;

            """;
    static final String POM = """
            <project>
              <groupId>shop</groupId>
              <artifactId>shop</artifactId>
              <version>1</version>
              <dependencies>
                <dependency>
                  <groupId>org.powermock</groupId>
                  <artifactId>powermock-api-mockito2</artifactId>
                </dependency>
              </dependencies>
            </project>
            """;
    /** A test that the recipe leaves, and so keeps its module on the old Mockito. */
    static final String HOLDOUT =
            IMPORTS + "public class Holdout {\n@Test public void a() { Whitebox.getAllStaticFields(Till.class); }\n}\n";

    private static final Map<String, JavaParser> PARSERS = new HashMap<>();
    private static final String SHOP = "src/main/java/shop/Shop.java";

    private final Map<String, String> files = new LinkedHashMap<>();
    private String mockito = "mockito3";
    private String java = "8";

    Sample() {
        try (InputStream shop = Sample.class.getResourceAsStream("/Shop.txt")) {
            files.put(SHOP, StringUtils.readFully(shop));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.put("pom.xml", POM);
    }

    /** A project whose one test, {@code ShopTest}, has these members. */
    static Sample withMembers(String members) {
        return new Sample()
                .test(
                        "ShopTest",
                        IMPORTS
                                + "@RunWith(PowerMockRunner.class)\n@PrepareForTest({Rates.class, Till.class, Receipt.class})\npublic class ShopTest {\n"
                                + indented(members) + "}\n");
    }

    static Sample withStatements(String statements) {
        return withMembers("@Test\npublic void test() throws Exception {\n" + indented(statements) + "}");
    }

    private static String indented(String text) {
        return Backports.lines(text).map(line -> "    " + line + "\n").collect(Collectors.joining());
    }

    Sample test(String name, String text) {
        return file("src/test/java/shop/" + name + ".java", text);
    }

    Sample file(String path, String text) {
        files.put(path, text);
        return this;
    }

    Sample onMockito1() {
        mockito = "mockito1";
        return this;
    }

    Sample onJava(String version) {
        java = version;
        return this;
    }

    Migrated migrate() {
        ExecutionContext context = new InMemoryExecutionContext(error -> {
            throw new AssertionError(error);
        });
        List<SourceFile> sources = parse(context);
        Map<String, String> after = new LinkedHashMap<>(files);
        PrintStream out = System.out;
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        System.setOut(new PrintStream(report, true));
        try {
            for (Result result : new FromPowerMock()
                    .run(new InMemoryLargeSourceSet(sources), context)
                    .getChangeset()
                    .getAllResults()) {
                after.compute(
                        slashed(result.getBefore().getSourcePath()),
                        (path, old) -> result.getAfter() == null
                                ? null
                                : result.getAfter().printAll());
            }
        } finally {
            System.setOut(out);
        }
        return new Migrated(
                files,
                after,
                new String(report.toByteArray(), Charset.defaultCharset())
                        .replace("\r\n", "\n")
                        .replace('\\', '/'),
                mockito);
    }

    private static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }

    private List<SourceFile> parse(ExecutionContext context) {
        JavaParser parser = PARSERS.computeIfAbsent(
                mockito,
                name -> JavaParser.fromJavaVersion().classpath(libraries(name)).build());
        List<SourceFile> sources = new ArrayList<>();
        parser.reset()
                .parseInputs(inputs(".java"), null, context)
                .map(this::mark)
                .forEach(sources::add);
        MavenParser.builder()
                .skipDependencyResolution(true)
                .build()
                .parseInputs(inputs(".xml"), null, context)
                .map(pom ->
                        pom.getSourcePath().startsWith("unbuilt") ? pom.<SourceFile>withMarkers(Markers.EMPTY) : pom)
                .forEach(sources::add);
        new PlainTextParser().parseInputs(inputs(".MockMaker"), null, context).forEach(sources::add);
        assertThat(sources).hasSameSizeAs(files.keySet());
        return sources;
    }

    private List<Parser.Input> inputs(String extension) {
        return files.keySet().stream()
                .filter(path -> path.endsWith(extension))
                .map(path -> Parser.Input.fromString(Paths.get(path), files.get(path)))
                .collect(Collectors.toList());
    }

    /** Adds what the Maven plugin would. */
    private SourceFile mark(SourceFile source) {
        String set = slashed(source.getSourcePath()).contains("src/main/") ? "main" : "test";
        List<JavaType.FullyQualified> classPath = new ArrayList<>(JavaSourceSet.typesFromPath(
                libraries(mockito).stream()
                        .filter(jar -> jar.toString().contains("mockito-core"))
                        .findFirst()
                        .get(),
                null));
        return source.withMarkers(source.getMarkers()
                .add(new JavaSourceSet(UUID.randomUUID(), set, classPath, Collections.emptyMap()))
                .add(new JavaVersion(UUID.randomUUID(), "17", "any", java, java)));
    }

    static List<Path> libraries(String mockito) {
        return Stream.of("common", mockito)
                .flatMap(folder -> Stream.of(new File("libraries", folder).listFiles()))
                .map(File::toPath)
                .collect(Collectors.toList());
    }
}
