package net.sf.surrogate.it.kit;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import com.acme.customers.CustomerFinder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.condition.JRE;

/** A JVM of its own whose only project folder holds the given classes, for what is decided once per JVM. */
public final class Jvm {
    /** For sources that tests compile. */
    public static final String IMPORTS = """
            import static org.junit.jupiter.api.Assertions.*;
            import java.util.*;
            import java.util.concurrent.*;
            import java.util.function.*;
            import java.util.stream.*;
            import net.sf.surrogate.core.*;
            import net.sf.surrogate.junit5.*;
            import org.junit.jupiter.api.*;
            """;

    private final Path folder;
    private final Path classes;
    private final List<String> jars = new ArrayList<>();
    private final List<String> options = new ArrayList<>();

    public Jvm(Path folder) {
        this.folder = folder;
        this.classes = folder.resolve("test-classes");
        with(JvmMain.class);
    }

    /** Adds top-level classes and all that is nested in them. */
    public Jvm with(Class<?>... types) {
        for (Class<?> type : types) {
            String name = type.getName().replace('.', '/');
            Path source = rootOf(type).resolve(name).getParent();
            for (File file : source.toFile().listFiles()) {
                if (file.getName().matches(type.getSimpleName() + "[$.].*")) {
                    file(name.substring(0, name.lastIndexOf('/') + 1) + file.getName(), read(file.toPath()));
                }
            }
        }
        return this;
    }

    public Jvm file(String name, byte[] content) {
        write(classes.resolve(name), content);
        return this;
    }

    public Jvm edit(String name, UnaryOperator<byte[]> edit) {
        return file(name, edit.apply(read(classes.resolve(name))));
    }

    public Jvm delete(String name) {
        assertThat(classes.resolve(name).toFile().delete())
                .as("%s was deleted", name)
                .isTrue();
        return this;
    }

    /** Moves a file into a jar on the class path that does not look like the project's. */
    public Jvm moveToLibrary(String name) {
        Path jar = folder.resolve("library" + jars.size() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry(name));
            out.write(read(classes.resolve(name)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        jars.add(jar.toString());
        return delete(name);
    }

    public Jvm compile(String className, String source, String... javacOptions) {
        Path file = folder.resolve(className + ".java");
        write(file, source.getBytes(StandardCharsets.UTF_8));
        List<String> arguments = new ArrayList<>(Arrays.asList(javacOptions));
        arguments.addAll(Arrays.asList("-g", "-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", classPath()));
        arguments.addAll(Arrays.asList("-d", classes.toString(), file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .as("javac's exit code")
                .isZero();
        return this;
    }

    public Jvm compileWithEclipse(String className, String source) {
        Path file = folder.resolve(className + ".java");
        write(file, source.getBytes(StandardCharsets.UTF_8));
        StringWriter said = new StringWriter();
        String[] arguments = {
            "-" + Math.min(JRE.currentVersionNumber(), 17),
            "-g",
            "-proc:none",
            "-nowarn",
            "-cp",
            classPath(),
            "-d",
            classes.toString(),
            file.toString()
        };
        boolean compiled = BatchCompiler.compile(arguments, new PrintWriter(said), new PrintWriter(said), null);
        assertThat(compiled).as(said.toString()).isTrue();
        return this;
    }

    /** Moves files out of the project folder into a jar, which goes on the class path ahead of the libraries. */
    public Jvm packing(String jarPath, String... files) {
        Path jar = folder.resolve(jarPath);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(content)) {
            for (String name : files) {
                out.putNextEntry(new JarEntry(name));
                out.write(read(classes.resolve(name)));
                Files.delete(classes.resolve(name));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        write(jar, content.toByteArray());
        jars.add(jar.toString());
        return this;
    }

    /** Writes a file of the build's, beside the project folder. */
    public Jvm buildFile(String path, String text) {
        write(folder.resolve(path), text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Jvm options(String... added) {
        options.addAll(Arrays.asList(added));
        return this;
    }

    /** Loads the test class before Surrogate can attach, as older Surefire versions do. */
    public Jvm loadingTestEarly() {
        return options("-Dpreload=true");
    }

    /** In a build that stops before packaging there is no agent jar, but its manifest is all that it adds. */
    public Jvm withAgent() {
        return withAgent("net.sf.surrogate.junit5.internal.agent.Agent");
    }

    /** Adds an agent whose class is on the class path, after those that were added before. */
    public Jvm withAgent(String premainClass) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", premainClass);
        manifest.getMainAttributes().putValue("Launcher-Agent-Class", premainClass);
        manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
        Path jar = folder.resolve(premainClass + ".jar");
        try (OutputStream out = Files.newOutputStream(jar)) {
            new JarOutputStream(out, manifest).close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return options("-javaagent:" + jar);
    }

    /** Runs a class whose tests start launchers of their own, and asserts that so many pass. Returns all that it printed. */
    public String assertPasses(Class<?> test, int tests) {
        String output = with(Run.class, Java8.class, Console.class, Legacy.class, Meeting.class)
                .run(test);
        assertThat(output).contains("passed=" + tests + " failed=0");
        return output;
    }

    public String run(Class<?> test) {
        return with(Java8.topLevelOf(test)).run(test.getName());
    }

    /** Returns all that the JVM printed, which ends in a line such as "passed=2 failed=0". */
    public String run(String testClass) {
        List<String> command = new ArrayList<>();
        command.add(Paths.get(System.getProperty("java.home"), "bin", "java").toString());
        if (JRE.currentVersionNumber() >= 21) {
            // A self-attach would otherwise add a warning to the output.
            command.add("-XX:+EnableDynamicAgentLoading");
        }
        command.addAll(options);
        command.addAll(Arrays.asList("-cp", classPath(), JvmMain.class.getName(), testClass));
        Path log = folder.resolve("output-" + UUID.randomUUID() + ".txt");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(4, TimeUnit.MINUTES)) {
                process.destroyForcibly();
            }
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
        return new String(read(log), StandardCharsets.UTF_8);
    }

    private String classPath() {
        List<Path> own = Arrays.asList(rootOf(Jvm.class), rootOf(CustomerFinder.class));
        return Stream.concat(
                        Stream.concat(Stream.of(classes.toString()), jars.stream()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(entry -> !own.contains(Paths.get(entry)) && !entry.contains("jqwik")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    public static Path rootOf(Class<?> type) {
        return Paths.get(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void write(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
