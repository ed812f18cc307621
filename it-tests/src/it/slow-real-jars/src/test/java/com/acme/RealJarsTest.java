package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gates every body, JDK call and {@code new} of a real library, and compares its classes with the plain ones. */
class RealJarsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"guava", "kotlin-stdlib", "groovy", "spring-core", "commons-collections", "dom4j"})
    void everyClassLinksAndReflectsAsBefore(String name) throws Exception {
        Path jar = Path.of("target", "libraries", name + ".jar");
        Library library = new Library(jar);
        Files.write(folder.resolve("classes.txt"), library.classes);
        Files.createDirectory(folder.resolve("test-classes"));
        inspect(jar, "plain");

        compareGated(name, jar, library, type -> true);
        // A gated call among the arguments of a new that is not gated gets other code.
        compareGated(name, jar, library, type -> type.hashCode() % 2 == 0);
    }

    private void compareGated(String name, Path jar, Library library, Predicate<String> withConstructors)
            throws Exception {
        Files.write(
                folder.resolve("test-classes/Everything.class"), library.declarations("Everything", withConstructors));
        String packages = library.classes.stream()
                .map(type -> type.replaceFirst("^(\\w+(\\.[a-z]\\w*)?).*", "$1"))
                .distinct()
                .collect(Collectors.joining(","));
        Path agent = Path.of(Surrogate.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        List<String> output = inspect(
                jar, "gated", "-javaagent:" + agent, "-Dsurrogate.weave.include=" + packages, "-Dsurrogate.debug=true");

        List<String> plain = Files.readAllLines(folder.resolve("plain"));
        List<String> gated = Files.readAllLines(folder.resolve("gated"));
        assertThat(gated.stream().filter(line -> !plain.contains(line))).isEmpty();
        assertThat(gated).hasSameSizeAs(plain);
        List<String> linked = plain.stream()
                .filter(line -> !line.contains(" fails with "))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
        assertThat(linked).hasSizeGreaterThan(plain.size() / 2);
        List<String> woven = output.stream()
                .filter(line -> line.startsWith("surrogate:woven "))
                .map(line -> line.substring("surrogate:woven ".length(), line.indexOf('=')))
                .toList();
        assertThat(linked.stream().filter(type -> library.withBodies.contains(type) && !woven.contains(type)))
                .isEmpty();
        assertThat(output.stream().filter(line -> line.contains("could not be woven")))
                .isEmpty();
        System.out.printf("%s: %d classes, %d link, %d gated%n", name, plain.size(), linked.size(), woven.size());
    }

    private List<String> inspect(Path jar, String result, String... options) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        String classPath = String.join(
                File.pathSeparator,
                folder.resolve("test-classes").toString(),
                jar.toString(),
                System.getProperty("java.class.path"));
        command.addAll(List.of("-cp", classPath, Inspection.class.getName()));
        command.addAll(List.of(
                folder.resolve("classes.txt").toString(), folder.resolve(result).toString()));
        Path log = folder.resolve(result + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).as("the exit code of %s", command).isZero();
        return Files.readAllLines(log);
    }
}
