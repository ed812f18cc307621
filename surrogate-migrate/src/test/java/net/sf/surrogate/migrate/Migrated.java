package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A sample after the recipe's run. */
record Migrated(Map<String, String> before, Map<String, String> after, String report, String oldMockito) {
    String test(String name) {
        return after.get("src/test/java/shop/" + name + ".java");
    }

    String pom() {
        return after.get("pom.xml");
    }

    /** The text of {@code ShopTest}, which must have been converted, in a project that still compiles. */
    String converted() {
        assertThat(test("ShopTest")).as(report).doesNotContain("org.powermock");
        assertCompiles();
        return test("ShopTest");
    }

    /** The body of the last method of {@code ShopTest}. */
    String statements() {
        String text = converted();
        int start = text.indexOf('\n', text.lastIndexOf("\n    public void ") + 1) + 1;
        return text.substring(start, text.lastIndexOf("\n    }")).replaceAll("(?m)^ {8}", "") + "\n";
    }

    /** The report on a project in which nothing may have changed. */
    String refusal() {
        assertThat(after).isEqualTo(before);
        return report;
    }

    private void assertCompiles() {
        String mockito = pom().contains("powermock") ? oldMockito : "mockito5";
        String classPath = Stream.concat(
                        Sample.libraries(mockito).stream().map(Path::toString),
                        Stream.of(System.getProperty("java.class.path")))
                .collect(Collectors.joining(File.pathSeparator));
        List<JavaFileObject> sources = after.keySet().stream()
                .filter(path -> path.endsWith(".java"))
                .map(this::source)
                .collect(Collectors.toList());
        List<String> options =
                Arrays.asList("-source", "8", "-target", "8", "-proc:none", "-d", "converted", "-cp", classPath);
        new File("converted").mkdirs();
        StringWriter errors = new StringWriter();
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, sources)
                .call();
        assertThat(compiled).as("%s%n%s", errors, test("ShopTest")).isTrue();
    }

    private JavaFileObject source(String path) {
        return new SimpleJavaFileObject(URI.create("string:///" + path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return after.get(path);
            }
        };
    }
}
