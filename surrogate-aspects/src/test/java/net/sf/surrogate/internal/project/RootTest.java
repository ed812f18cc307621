package net.sf.surrogate.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RootTest {
    private static final List<String> ENTRIES = Arrays.asList(
            "a/B$1.class", "a/B.class", "a/B.txt", "a/package-info.class", "META-INF/versions/21/a/B.class");

    @TempDir
    Path project;

    /** Makes a jar or a folder, as the name says, in which each file holds its own name. */
    private Root create(String name) throws IOException {
        Path root = project.resolve(name);
        Files.createDirectories(root.getParent());
        if (name.endsWith(".jar")) {
            try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(root))) {
                for (String entry : ENTRIES) {
                    jar.putNextEntry(new ZipEntry(entry));
                    jar.write(entry.getBytes(StandardCharsets.UTF_8));
                }
            }
        } else {
            for (String entry : ENTRIES) {
                Files.createDirectories(root.resolve(entry).getParent());
                Files.write(root.resolve(entry), entry.getBytes(StandardCharsets.UTF_8));
            }
        }
        return new Root(root.toFile());
    }

    private static List<String> read(Root root) {
        List<String> seen = new ArrayList<>();
        root.read(new Root.Visitor() {
            @Override
            public void visit(String name, byte[] bytes) {
                seen.add(name + " from " + new String(bytes, StandardCharsets.UTF_8));
            }

            @Override
            public void unreadable(String place, Exception cause) {
                seen.add("unreadable " + place);
            }
        });
        return seen;
    }

    @ParameterizedTest
    @CsvSource({
        "target/classes,               true,  false",
        "target/test-classes,          true,  true",
        "build/classes/java/main,      true,  false",
        "out/production/shop,          true,  false",
        "target/shop-1.jar,            true,  false",
        "build/libs/shop-testkit.jar,  true,  true",
        "lib/shop-1-tests.jar,         false, true",
        "lib/spring-test-6.jar,        false, false"
    })
    void itsPlaceTellsWhatItHolds(String name, boolean buildOutput, boolean testCode) throws IOException {
        Root root = create(name);

        assertThat(Arrays.asList(root.isBuildOutput(), root.isTestCode())).containsExactly(buildOutput, testCode);
    }

    @ParameterizedTest
    @ValueSource(strings = {"my shop/classes", "my shop/shop.jar"})
    void aFolderAndAJarAreFoundAndReadAlike(String name) throws IOException {
        Root root = create(name);

        assertThat(root.classNames()).containsExactlyInAnyOrder("a/B", "a/B$1");
        assertThat(read(root)).containsExactlyInAnyOrder("a/B from a/B.class", "a/B$1 from a/B$1.class");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {root.file().toURI().toURL()}, null)) {
            assertThat(Root.holding("a/B", loader)).isEqualTo(root);
            assertThat(Root.holding("a/Missing", loader)).isNull();
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_9)
    void aClassOfTheJdksImageIsInNoRoot() {
        assertThat(Root.holding("java/lang/String", ClassLoader.getSystemClassLoader()))
                .isNull();
    }

    @Test
    void aBrokenJarIsReportedToTheVisitor() throws IOException {
        File jar = Files.write(project.resolve("broken.jar"), "no zip".getBytes(StandardCharsets.UTF_8))
                .toFile();

        assertThat(read(new Root(jar))).containsExactly("unreadable " + jar);
    }

    @Test
    void aNetworkPathKeepsItsServerAndIsDecoded() throws Exception {
        assertThat(Root.at(new URL("file", "", "//server/My%20Caf%c3%a9/")))
                .isEqualTo(new Root(new File("//server/My Café")));
        assertThat(Root.at(new URL("file://server/My Project/"))).isEqualTo(new Root(new File("//server/My Project")));
        assertThat(Root.at(new URL("file://localhost/My%20Project/"))).isEqualTo(new Root(new File("/My Project")));
    }
}
