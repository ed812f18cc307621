package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test lays out jars as a build would. Each jar has a die, and the test lists the packages whose die is loaded. */
class ProjectCodeTest {
    private final List<String> packages = new ArrayList<>();
    private Jvm jvm;

    @BeforeEach
    void start(@TempDir Path folder) {
        jvm = new Jvm(folder);
    }

    @Test
    void withNoGroupTheTestsOrganisationDecides() {
        jvm.buildFile("pom.xml", "<project/>");
        die("org.games.casino", "dist/casino.jar");
        die("org.games", "out/base/libs/base.jar");
        die("org.games.tables", "bazel-bin/libtables.jar");
        die("org.gamesmanship", "lib/gamesmanship.jar");
        die("org.vendor.dice", "lib/dice.jar");
        die("cups", "out/cups/libs/cups.jar");
        jvm.buildFile("out/cups/tmp/jar/MANIFEST.MF", "");

        assertThat(mockedBy("org.games.casino")).isEqualTo("org.games.casino org.games org.games.tables cups");
    }

    @Test
    void projectsThatShareAHostAreStrangers() {
        die("io.github.ada.rules", "lib/rules.jar");
        die("io.github.bob.rules", "lib/other-rules.jar");
        die("uk.co.games.rules", "lib/british-rules.jar");
        die("uk.co.vendor.rules", "lib/vendors-rules.jar");
        jvm.compile("Helper", "package uk.co.games.casino; class Helper {}");

        assertThat(mockedBy("io.github.ada.casino")).isEqualTo("io.github.ada.rules uk.co.games.rules");
    }

    @Test
    void mavensGroupCoversASiblingWhateverItsPackagesAreCalled() {
        jvm.buildFile("pom.xml", """
                <?xml version="1.0"?>
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <!-- <groupId>org.vendor</groupId> -->
                  <dependencies><dependency><groupId>org.vendor</groupId></dependency></dependencies>
                  <parent><relativePath/><groupId> org.games.casino </groupId></parent>
                </project>""");
        inRepository("org.games.casino", "installed", "");
        inRepository("org.games.casino.tables", "deployed", "company");
        inRepository("org.vendor", "byhand", "");
        inRepository("org.games.commons", "org.games.commons", "company");
        jvm.file("META-INF/maven/org.games.casino/copied/pom.properties", new byte[0]);
        die("copied", "lib/copied.jar", "META-INF/maven/org.games.casino/copied/pom.properties");

        assertThat(mockedBy("casino")).isEqualTo("installed deployed copied");
    }

    @Test
    void aJarThatHasTakenInALibraryCountsForItsOwnPackages() {
        jvm.buildFile("pom.xml", "<project><groupId>org.games</groupId></project>")
                .file("META-INF/maven/org.games/all/pom.properties", new byte[0])
                .file("META-INF/maven/org.vendor/dice/pom.properties", new byte[0]);
        compileDie("org.vendor.dice");
        die(
                "org.games.tables",
                "dist/all.jar",
                "org/vendor/dice/Die.class",
                "META-INF/maven/org.games/all/pom.properties",
                "META-INF/maven/org.vendor/dice/pom.properties");

        assertThat(mockedBy("casino")).isEqualTo("org.games.tables");
    }

    @Test
    void aDownloadedLibraryStaysOneThoughATestIsInItsPackage() {
        jvm.buildFile("pom.xml", "<project><parent><groupId>org.springframework.boot</groupId></parent></project>");
        inRepository("org.springframework.boot", "org.springframework.boot.dice", "central");
        inRepository("org.vendor", "org.vendor.dice", "central");
        die("org.vendor.cups", "caches/modules-2/files-2.1/org.vendor/cups/1/c0ffee/cups-1.jar");
        die("org.vendor.own", "dist/own.jar");

        assertThat(mockedBy("org.vendor.dice")).isEqualTo("org.vendor.own");
    }

    @Test
    void aDownloadOfTheBuildsGroupIsASiblingIfItHasTheBuildsVersion() {
        jvm.buildFile(
                "pom.xml", "<project><parent><groupId>org.games</groupId><version>1</version></parent></project>");
        inRepository("org.games", "deployed", "company");

        assertThat(mockedBy("casino")).isEqualTo("deployed");
    }

    @Test
    void aDownloadOfTheBuildsGroupIsALibraryIfItHasAnotherVersion() {
        jvm.buildFile("pom.xml", "<project><groupId>org.games</groupId><version>2</version></project>");
        inRepository("org.games", "released", "central");
        inRepository("org.games.tables", "installed", "");

        assertThat(mockedBy("casino")).isEqualTo("installed");
    }

    @Test
    void gradlesGroupCoversASiblingInItsCache() {
        jvm.buildFile("settings.gradle", "").buildFile("build.gradle", "allprojects {\n    group = 'org.games'\n}");
        die("tables", "caches/modules-2/files-2.1/org.games/tables/1/c0ffee/tables-1.jar");
        die("cups", "caches/modules-2/files-2.1/org.gamesmanship/cups/1/c0ffee/cups-1.jar");

        assertThat(mockedBy("casino")).isEqualTo("tables");
    }

    @Test
    void theTestsMayBeInAJarToo() {
        die("org.games.tables", "dist/tables.jar");
        die("org.vendor.dice", "lib/dice.jar");
        compileTest("org.games.casino").packing("dist/checks.jar", "org/games/casino/Rolls.class");

        assertThat(run("org.games.casino")).isEqualTo("org.games.tables");
    }

    @Test
    void aHandWrittenPointcutReachesTheProjectsJar() {
        die("org.games.tables", "dist/tables.jar");
        die("org.vendor.dice", "lib/dice.jar");
        jvm.options("-Dsurrogate.pointcut=call(* java.lang.Math.random())");

        assertThat(mockedBy("org.games.casino")).isEqualTo("org.games.tables");
    }

    private void inRepository(String group, String inPackage, String remote) {
        String version = "repository/" + group.replace('.', '/') + "/module/1/";
        die(inPackage, version + "module-1.jar");
        jvm.buildFile(version + "module-1.pom", "<project><groupId>" + group + "</groupId></project>")
                .buildFile(version + "_remote.repositories", "module-1.jar>" + remote + "=\n");
    }

    private void die(String inPackage, String jar, String... otherFiles) {
        compileDie(inPackage);
        String die = inPackage.replace('.', '/') + "/Die.class";
        jvm.packing(jar, Stream.concat(Stream.of(die), Stream.of(otherFiles)).toArray(String[]::new));
    }

    private void compileDie(String inPackage) {
        packages.add(inPackage);
        jvm.compile(
                "Die",
                "package " + inPackage
                        + "; public class Die { public static double roll() { return Math.random(); } }");
    }

    private String mockedBy(String testPackage) {
        compileTest(testPackage);
        return run(testPackage);
    }

    private Jvm compileTest(String testPackage) {
        String rolls = packages.stream()
                .map(name -> String.format("if (%1$s.Die.roll() == 6) System.out.print(\"%1$s \");", name))
                .collect(Collectors.joining());
        return jvm.compile("Rolls", String.format("""
                package %s;
                import net.sf.surrogate.core.*;
                import net.sf.surrogate.junit5.*;
                class Rolls {
                    @org.junit.jupiter.api.Test
                    void test(@MockMethodOf(type = Math.class, name = "random") MockMethod random) {
                        random.willReturn(6.0);
                        org.junit.jupiter.api.Assertions.assertEquals(6, Math.random());
                        %s
                    }
                }""", testPackage, rolls));
    }

    private String run(String testPackage) {
        String output = jvm.run(testPackage + ".Rolls");
        assertThat(output).contains("passed=1 failed=0");
        return output.replace("passed=1 failed=0", "").trim();
    }
}
