package net.sf.surrogate.it.io;

import static net.sf.surrogate.core.Mocks.mockEnv;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import net.sf.surrogate.it.kit.Meeting;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockEnv;
import net.sf.surrogate.junit5.Surrogate;
import org.apache.commons.lang3.SystemUtils;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test's environment variables, in each way to read them. */
@MockEnv(
        value = {"SHOP_STAGE=qa", "SHOP_URL=a=b", "SHOP_REGION=eu"},
        unset = "HOME")
class EnvironmentTest {
    private static String ofChild(Process child) throws IOException {
        try (BufferedReader output =
                new BufferedReader(new InputStreamReader(child.getInputStream(), StandardCharsets.UTF_8))) {
            return output.readLine();
        }
    }

    @Test
    void theProjectALibraryAndTheJdkSeeThem() {
        assertThat(System.getenv("SHOP_URL")).isEqualTo("a=b");
        assertThat(System.getenv("HOME")).isNull();
        assertThat(SystemUtils.getEnvironmentVariable("SHOP_STAGE", "real")).isEqualTo("qa");
        assertThat(System.getenv())
                .containsEntry("SHOP_STAGE", "qa")
                .containsKey("PATH")
                .doesNotContainKey("HOME")
                .isUnmodifiable();
        assertThat(new ProcessBuilder().environment()).isEqualTo(System.getenv());
    }

    @Test
    void aChildProcessGetsThemUnlessItIsGivenOthers() throws IOException {
        String[] echo = {"sh", "-c", "echo $SHOP_STAGE"};

        assertThat(ofChild(new ProcessBuilder(echo).start())).isEqualTo("qa");
        assertThat(ofChild(Runtime.getRuntime().exec(echo, new String[] {"SHOP_STAGE=own"})))
                .isEqualTo("own");
    }

    @Nested
    @MockEnv("SHOP_REGION=us")
    class Within {
        @Test
        @MockEnv(value = "HOME=/home/ada", unset = "SHOP_URL")
        void theNearestWinsForEachName() {
            mockEnv("SHOP_PORT", "80");
            mockEnv("PATH", null);

            assertThat(Stream.of("SHOP_STAGE", "SHOP_REGION", "HOME", "SHOP_URL", "SHOP_PORT", "PATH")
                            .map(System::getenv))
                    .containsExactly("qa", "us", "/home/ada", null, "80", null);
        }
    }

    @Test
    void theTestsOwnMockWins() {
        whenCalled(() -> System.getenv("SHOP_STAGE")).willReturn("mock");

        assertThat(Arrays.asList(System.getenv("SHOP_STAGE"), System.getenv("SHOP_REGION")))
                .containsExactly("mock", "eu");
    }

    static class SideBySide {
        static final Meeting ALL = new Meeting(3);

        @Surrogate
        @ParameterizedTest
        @ValueSource(strings = {"one", "two"})
        void hasItsOwn(String value) throws Throwable {
            mockEnv("SHOP_OWN", value);
            ALL.during(() -> assertThat(CompletableFuture.supplyAsync(() -> System.getenv("SHOP_OWN"))
                            .join())
                    .isEqualTo(value));
        }

        @Test
        void hasNone() throws Throwable {
            ALL.during(() -> assertThat(System.getenv("SHOP_OWN")).isNull());
        }
    }

    @Test
    void concurrentTestsKeepApartAndLeaveNothing() {
        Run.inParallel(SideBySide.class).assertPasses(3);
        assertThat(System.getenv("SHOP_OWN")).isNull();
    }

    static class Malformed {
        @Test
        @MockEnv("STAGE")
        void noValue() {}

        @Test
        @MockEnv("STAGE = qa")
        void spaces() {}

        @Test
        @MockEnv(value = "STAGE=qa", unset = "STAGE")
        void twice() {}
    }

    @Test
    void aMalformedEntryShowsTheRightForm() {
        Run run = Run.of(Malformed.class);

        assertThat(run.failureOf("noValue"))
                .hasMessage(
                        "@MockEnv on noValue: \"STAGE\" has no value. Write it like STAGE=qa, or name it in unset.");
        assertThat(run.failureOf("spaces")).hasMessageContaining("\"STAGE \" is no name of a variable");
        assertThat(run.failureOf("twice")).hasMessageContaining("It names STAGE twice");
    }
}
