package net.sf.surrogate.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private final Properties system = new Properties();

    private Settings withFile(String text, Charset charset) throws IOException {
        return new Settings(
                Collections.emptyMap(),
                system,
                PropertiesFile.parse(text.getBytes(charset)),
                getClass().getClassLoader());
    }

    private Settings withFile(String text) throws IOException {
        return withFile(text, StandardCharsets.UTF_8);
    }

    @Test
    void onlyAttachingIsOnByDefault() throws IOException {
        Settings settings = withFile("");

        assertThat(Arrays.asList(settings.debug(), settings.strict(), settings.attach()))
                .containsExactly(false, false, true);
        assertThat(settings.pointcut()).isEmpty();
        assertThat(settings.included().names()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "ISO-8859-1, false"
    })
    void aFileReadsTheSameHoweverItWasSaved(Charset charset, boolean marked) throws IOException {
        String text =
                "surrogate.strict =\u00a0True \r\n\r\n  surrogate.weave.include: com.café , org.b.* ;org.c..*\t\r\n";
        Settings settings = withFile((marked ? "\ufeff" : "") + text, charset);

        assertThat(settings.strict()).isTrue();
        assertThat(settings.included().names()).containsExactly("com/café", "org/b", "org/c");
        assertThat(settings.warnings()).isEmpty();
    }

    @Test
    void aSystemPropertyWinsOverTheFile() throws IOException {
        system.setProperty("surrogate.debug", "false");

        assertThat(withFile("surrogate.debug=true").debug()).isFalse();
    }

    @Test
    void aLaunchersOwnParameterWinsOverBoth() throws IOException {
        system.setProperty("surrogate.debug", "false");
        Map<String, String> given = new HashMap<>();
        given.put("surrogate.debug", "true");
        given.put("surrogate.strict", "true");

        Settings settings = withLauncher(withFile("surrogate.debug=true\nsurrogate.strict=false"), given);

        assertThat(Arrays.asList(settings.debug(), settings.strict())).containsOnly(true);
    }

    @Test
    void whatALauncherMisreadFromTheFileDoesNotCount() throws IOException {
        Map<String, String> asLatin1 = Collections.singletonMap("surrogate.strict", "true\u00c2\u00a0");

        Settings settings = withLauncher(withFile("surrogate.strict=true\u00a0"), asLatin1);

        assertThat(settings.strict()).isTrue();
        assertThat(settings.launcherParameters()).isEmpty();
    }

    private static Settings withLauncher(Settings settings, Map<String, String> parameters) {
        return settings.withLauncher(key -> Optional.ofNullable(parameters.get(key)), parameters.keySet());
    }

    @Test
    void aSeparateAccentJoinsItsLetter() throws IOException {
        assertThat(withFile("surrogate.weave.include=com.cafe\u0301").included().contains("com/caf\u00e9/Menu"))
                .isTrue();
    }

    @Test
    void narrowAndInvisibleSpacesAreIgnored() throws IOException {
        assertThat(withFile("\u200bsurrogate.strict\u202f=\u2007true\u200e").strict())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "a.bill,   true,  false",
        "a.bill.*, true,  false",
        "a.Bill,   false, true",
        "A.BILL,   true,  true",
    })
    void letterCaseTellsAPackageFromAClassOfItsName(
            String value, boolean ofPackage, boolean ofClass, @TempDir Path root) throws IOException {
        Files.createDirectories(root.resolve("a/bill"));
        Files.createFile(root.resolve("a/Bill.class"));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
            Packages packages = Packages.parse("key", value, loader);

            assertThat(packages.contains("a/bill/Line")).isEqualTo(ofPackage);
            assertThat(Arrays.asList(packages.contains("a/Bill"), packages.contains("a/Bill$1")))
                    .containsOnly(ofClass);
        }
    }

    @Test
    void aPackageCoversItsSubPackagesAndNoNamesake() throws IOException {
        Packages packages =
                withFile("surrogate.weave.exclude=com.acme, org.One").excluded();

        assertThat(Arrays.asList("com/acme/A", "com/acme/deep/B", "org/One", "org/One$Inner"))
                .allMatch(packages::contains);
        assertThat(Arrays.asList("com/acmeish/A", "org/OneMore")).noneMatch(packages::contains);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "surrogate.attach=nope | surrogate.attach is \"nope\". Set it to true or false.",
                "surrogate.weave.include=a) | surrogate.weave.include holds \"a)\", which is not a package name."
            })
    void aBadValueIsAnError(String line, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withFile(line).validate())
                .withMessageStartingWith(message);
    }

    @Test
    void anUnknownKeyGetsTheNearestKnownOne() throws IOException {
        assertThat(withFile("Surrogate.Weave.Includes=a\njunit.other=1").warnings())
                .containsExactly(
                        "Surrogate.Weave.Includes is not a setting, and is ignored. Did you mean \"surrogate.weave.include\"?");
    }
}
