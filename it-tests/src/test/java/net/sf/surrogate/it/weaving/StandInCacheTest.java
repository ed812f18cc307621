package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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

class StandInCacheTest {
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
        return new Jvm(folder).with(Legacy.class, StandInCacheTest.class).options("-verbose:class");
    }

    /** Returns whether AspectJ had to weave. */
    private static boolean passesByWeaving(Jvm jvm) {
        String output = jvm.run(Mocking.class.getName());
        assertThat(output).contains("passed=1 failed=0").doesNotContain("WARNING");
        return output.contains(WEAVER);
    }

    private Path cache() {
        return folder.resolve("surrogate-stand-ins");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(cache())) {
            return files.sorted().toList();
        }
    }

    @Test
    void twoForksFillItAtOnceAndTheNextRunDoesNotStartAspectJ() throws IOException {
        Jvm one = jvm();
        Jvm other = jvm();
        CompletableFuture<Boolean> forked = CompletableFuture.supplyAsync(() -> passesByWeaving(other));

        assertThat(List.of(passesByWeaving(one), forked.join())).contains(true);

        assertThat(files()).isNotEmpty().allMatch(file -> file.toString().endsWith(".bin"));
        assertThat(passesByWeaving(one)).isFalse();
        assertThat(passesByWeaving(jvm().options("-Dsurrogate.cache=false"))).isTrue();
    }

    @Test
    void aDamagedFileIsWovenAgain() throws IOException {
        Jvm jvm = jvm();
        passesByWeaving(jvm);
        List<Path> files = files();
        List<UnaryOperator<byte[]>> damages = List.of(
                bytes -> new byte[0],
                bytes -> Arrays.copyOf(bytes, bytes.length / 2),
                bytes -> {
                    bytes[bytes.length / 2] ^= 1;
                    return bytes;
                },
                bytes -> Jvm.read(files.get(files.size() - 1)));
        assertThat(files).hasSizeGreaterThan(damages.size());
        for (int i = 0; i < damages.size(); i++) {
            Files.write(files.get(i), damages.get(i).apply(Jvm.read(files.get(i))));
        }

        assertThat(passesByWeaving(jvm)).isTrue();
        assertThat(passesByWeaving(jvm)).isFalse();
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
