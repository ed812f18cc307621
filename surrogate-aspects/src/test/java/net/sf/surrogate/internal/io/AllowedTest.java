package net.sf.surrogate.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllowedTest {
    @ParameterizedTest
    @CsvSource({
        "localhost, 127.8.0.1, 80, true",
        "LocalHost., ::1, 80, true",
        "localhost:80, 127.0.0.1, 81, false",
        "[::1]:80, 0:0:0:0:0:0:0:1, 80, true",
        "::1, [::1], 443, true",
        "127.0.0.1:80, localhost, 80, true",
        "127.0.0.1, 127.0.0.2, 80, false",
        "Shop.Test, shop.test., 80, true",
        "shop.test:80, shop.test, -1, true",
        "shop.test, my.shop.test, 80, false",
        "shop.test, shopxtest, 80, false"
    })
    void aHostCoversItselfInAnySpelling(String allowed, String host, int port, boolean covered) {
        assertThat(Endpoint.parse(allowed).covers(Endpoint.of(host, port))).isEqualTo(covered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "http://shop.test",
                "shop.test/path",
                "*.test",
                "a,b",
                "a b",
                "a:b",
                "a:99999",
                "999.1.1.1",
                "1.2.3",
                "[::1",
                "[shop]:80"
            })
    void aMalformedHostIsRefusedWithTheRightForm(String text) {
        assertThatThrownBy(() -> Endpoint.parse(text)).hasMessageContaining("db.example.com:5432");
    }

    @ParameterizedTest
    @CsvSource({
        "data/out, data/out/a/b, true",
        "data/out/, ./data/out/a, true",
        "data\\out, data/out/a, true",
        "data/x/../out, data/out/a, true",
        "data/out, data/output, false",
        "data/out, data/out/../a, false"
    })
    void aFolderCoversWhatIsBelowIt(String allowed, String file, boolean covered) {
        assertThat(Folders.parse(Lists.of(allowed)).contain(Paths.get(file))).isEqualTo(covered);
    }

    @Test
    void aFolderIsKnownThroughALinkToIt(@TempDir Path top) throws IOException {
        Path real = Files.createDirectory(top.resolve("real"));
        Path link = Files.createSymbolicLink(top.resolve("link"), real);

        assertThat(Folders.parse(Lists.of(link.toString())).contain(real.resolve("new")))
                .isTrue();
        assertThat(Folders.parse(Lists.of(real.toString())).contain(link.resolve("new")))
                .isTrue();
    }

    @Test
    void aCommandIsAProgramsFileName() {
        Allowed git = Allowed.of(Lists.of(), Lists.of(), Lists.of(" Git "));

        assertThat(Stream.of("git", "/usr/bin/git", "C:\\Program Files\\GIT.EXE"))
                .allMatch(git::includesCommand);
        assertThat(git.includesCommand("gitk")).isFalse();
        assertThatThrownBy(() -> Allowed.of(Lists.of(), Lists.of(), Lists.of("git status")))
                .hasMessageContaining("with no arguments");
        assertThatThrownBy(() -> Allowed.of(Lists.of(), Lists.of(" "), Lists.of()))
                .hasMessageContaining("is no path");
    }

    @Test
    void theEntryThatAFailureOffersAllowsItsCommand() {
        String entry = Allowed.entryFor("bin/my tool");

        assertThat(Allowed.of(Lists.of(), Lists.of(), Lists.of(entry)).includesCommand("bin/my tool"))
                .isTrue();
    }

    @Test
    void aPatternIsRefusedAsAFolder() {
        assertThatThrownBy(() -> Folders.parse(Lists.of("data/**"))).hasMessageContaining("takes no pattern");
    }
}
