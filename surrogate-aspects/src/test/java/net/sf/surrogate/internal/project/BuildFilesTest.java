package net.sf.surrogate.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildFilesTest {
    @TempDir
    Path project;

    /** Returns the output folder of the module that the file is in. */
    private File write(String name, String text) throws IOException {
        Path module = Files.createDirectories(project.resolve(name).getParent());
        Files.write(project.resolve(name), text.getBytes(StandardCharsets.UTF_8));
        return module.resolve("target/classes").toFile();
    }

    @ParameterizedTest
    @CsvSource({
        "com.acme,                 com.acme.shop,  com.acme com.acme.shop",
        "org.other,                com.acme.shop,  com.acme.shop",
        "com.acme,                 '',             com.acme",
        "com.acme,                 ${our.group},   com.acme",
        "org.springframework.boot, '',             ''"
    })
    void aParentsGroupCountsUnlessItIsAStrangers(String parent, String own, String groups) throws IOException {
        String pom = String.format(
                "<project><parent><groupId>%s</groupId></parent><groupId>%s</groupId></project>", parent, own);

        assertThat(String.join(
                        " ",
                        BuildFiles.groupsAround(write("pom.xml", pom)).stream()
                                .sorted()
                                .collect(Collectors.toList())))
                .isEqualTo(groups);
    }

    @Test
    void onlyTheProjectsOwnElementsAreRead() throws IOException {
        File classes = write("pom.xml", """
                <?xml version="1.0"?>
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <parent><version>7</version><relativePath/></parent>
                  <groupId> com.acme </groupId>
                  <!-- <groupId>org.comment</groupId> -->
                  <description><![CDATA[</description><groupId>org.text</groupId>]]></description>
                  <dependencies><dependency><groupId>org.lib</groupId><version>2</version></dependency></dependencies>
                </project>
                """);

        assertThat(BuildFiles.groupsAround(classes)).containsExactly("com.acme");
        assertThat(BuildFiles.versionAround(classes)).isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource({"1.2, 1.2", "${revision},"})
    void theNearestPomsVersionCountsIfItIsLiteral(String written, String version) throws IOException {
        write("pom.xml", "<project><version>7</version></project>");
        File classes = write("shop/pom.xml", "<project><version>" + written + "</version></project>");

        assertThat(BuildFiles.versionAround(classes)).isEqualTo(version);
    }

    @Test
    void gradlesGroupsAreThoseWithADotUpToTheRootOfTheBuild() throws IOException {
        write("build.gradle", "group = 'org.outside'");
        write("root/settings.gradle", "");
        write("root/gradle.properties", "group=com.acme");
        write("root/shop/build.gradle.kts", "group = \"com.acme.shop\"");
        File classes = write("root/shop/till/build.gradle", """
                group 'com.acme.till'
                // group = 'org.comment'
                task lint {
                    group = 'verification'
                }
                """);

        assertThat(BuildFiles.groupsAround(classes))
                .containsExactlyInAnyOrder("com.acme", "com.acme.shop", "com.acme.till");
    }

    @Test
    void aGroupCountsInABlockOnOneLineAndNotAsAnArgumentOfADependency() throws IOException {
        write("settings.gradle.kts", "");
        File classes = write("build.gradle.kts", """
                allprojects { group = "com.acme" }
                dependencies {
                    implementation(
                        group = "org.apache.commons",
                        name = "commons-text")
                }
                """);

        assertThat(BuildFiles.groupsAround(classes)).containsExactly("com.acme");
    }
}
