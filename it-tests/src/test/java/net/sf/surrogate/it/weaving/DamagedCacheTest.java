package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockAllOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache as a file. What goes stale in it is in {@link StaleCacheTest}. */
class DamagedCacheTest {
    private static final String WEAVER = "org.aspectj.weaver.bcel.BcelWeaver";

    @TempDir
    Path folder;

    static class Mocking {
        @Test
        void test(@MockAllOf(type = Legacy.class, staticOnly = true) MockGroup legacy) {
            legacy.method("name").willReturn("mock");
            legacy.method("sum").willCallReal();

            assertThat(Legacy.name() + Legacy.sum(1, 2) + Legacy.factorial(3)).isEqualTo("mock30");
        }
    }

    private Jvm jvm() {
        return new Jvm(folder).with(Legacy.class, DamagedCacheTest.class).options("-verbose:class");
    }

    private static String outputOf(Jvm jvm) {
        String output = jvm.run(Mocking.class.getName());
        assertThat(output).contains("passed=1 failed=0").doesNotContain("WARNING");
        return output;
    }

    /** Returns whether AspectJ had to weave. */
    private static boolean passesByWeaving(Jvm jvm) {
        return outputOf(jvm).contains(WEAVER);
    }

    /** Returns whether anything at all had to be worked out. */
    private static boolean passesByWorking(Jvm jvm) {
        String output = outputOf(jvm);
        return output.contains(WEAVER)
                || output.contains(StaleCacheTest.REWRITER)
                || output.contains(StaleCacheTest.READER);
    }

    private Path cache() {
        return folder.resolve("surrogate-cache");
    }

    private Path file() throws IOException {
        try (Stream<Path> listed = Files.list(cache())) {
            List<Path> files = listed.toList();
            assertThat(files).hasSize(1);
            return files.get(0);
        }
    }

    @Test
    void twoForksFillItAtOnceAndTheNextRunWorksNothingOut() throws IOException {
        Jvm one = jvm();
        Jvm other = jvm();
        CompletableFuture<Boolean> forked = CompletableFuture.supplyAsync(() -> passesByWeaving(other));

        assertThat(List.of(passesByWeaving(one), forked.join())).contains(true);

        byte[] filled = Jvm.read(file());
        assertThat(passesByWorking(one)).isFalse();
        assertThat(file()).hasBinaryContent(filled);
        assertThat(passesByWeaving(jvm().options("-Dsurrogate.cache=false"))).isTrue();
    }

    @Test
    void whatIsDamagedIsWorkedOutAgainAndMended() throws IOException {
        Jvm jvm = jvm();
        passesByWeaving(jvm);
        List<UnaryOperator<byte[]>> damages = List.of(
                bytes -> new byte[0],
                bytes -> Arrays.copyOf(bytes, bytes.length - 1),
                bytes -> flipped(bytes, 0),
                bytes -> flipped(bytes, bytes.length / 2));

        for (UnaryOperator<byte[]> damage : damages) {
            Files.write(file(), damage.apply(Jvm.read(file())));

            assertThat(passesByWorking(jvm)).isTrue();
            assertThat(passesByWorking(jvm)).isFalse();
        }
    }

    @Test
    void aFullFileServesOneMoreRunAndStartsAnew() throws IOException {
        Jvm jvm = jvm();
        passesByWeaving(jvm);
        byte[] entries = Jvm.read(file());
        while (Files.size(file()) < 16 << 20) {
            Files.write(file(), entries, StandardOpenOption.APPEND);
        }

        assertThat(passesByWorking(jvm)).isFalse();
        assertThat(file()).isEmptyFile();
        assertThat(passesByWorking(jvm)).isTrue();
        assertThat(file()).hasSize(entries.length);
    }

    private static byte[] flipped(byte[] bytes, int index) {
        bytes[index] ^= (byte) 0x80;
        return bytes;
    }

    @Test
    void whatAnotherVersionOfAspectJWoveIsNotUsed() {
        passesByWeaving(jvm());

        byte[] version = "version.text=1.9.99\nversion.time_text=\n".getBytes(StandardCharsets.UTF_8);

        assertThat(passesByWeaving(jvm().file("org/aspectj/bridge/version.properties", version)))
                .isTrue();
    }

    @Test
    void aCacheThatCannotBeWrittenOrIsSwitchedOffChangesNothing() throws IOException {
        assertThat(passesByWeaving(jvm().options("-Dsurrogate.cache= False"))).isTrue();
        assertThat(cache()).doesNotExist();

        // Permissions would not stop the root user, and a file in the folder's place stops anyone.
        Files.writeString(cache(), "in the way");

        assertThat(passesByWeaving(jvm())).isTrue();
        assertThat(cache()).hasContent("in the way");
    }
}
