package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent's list of the classes that a first test needs. */
class PreloadingTest {
    private static final Pattern LOADED =
            Pattern.compile("\\] net\\.sf\\.surrogate\\.(?!it\\.|generated)(\\S+) source");

    @TempDir
    Path folder;

    private static List<String> listed() throws IOException {
        try (InputStream in = Surrogate.class.getResourceAsStream("internal/agent/preloaded-classes.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }

    private static List<String> loadedIn(Jvm jvm) {
        String output = jvm.run("Tests");
        assertThat(output).contains("passed=1 failed=0");
        return LOADED.matcher(output)
                .results()
                .map(line -> line.group(1))
                .filter(name -> !name.contains("$$Lambda"))
                .toList();
    }

    private Jvm jvm(String members) {
        return new Jvm(folder)
                .options("-Xlog:class+load")
                .compile(
                        "Tests",
                        Jvm.IMPORTS + "class Prices { static int of(int article) { return 1; } } class Tests {"
                                + members + "}");
    }

    @Test
    void theAgentLoadsEachListedClassBeforeATestAsksForIt() throws IOException {
        assertThat(loadedIn(jvm("@Test void test() {}").withAgent())).containsAll(listed());
    }

    /** Which classes are needed depends a little on the class path. Without the agent nothing is preloaded. */
    @Test
    void theListIsWhatASecondRunWithOneMockNeeds() throws IOException {
        Jvm jvm = jvm("""
                @MockMethodOf(type = Prices.class, name = "of") MockMethod of;
                @Test void test() {
                    of.given(1).willReturn(7).expectCalls(1);
                    assertEquals(7, Prices.of(1));
                }
                """);
        jvm.run("Tests");
        List<String> needed = loadedIn(jvm);
        List<String> listed = listed();

        assertThat(needed.stream().filter(name -> !listed.contains(name)))
                .as("not listed")
                .hasSizeLessThan(20);
        assertThat(listed.stream().filter(name -> !needed.contains(name)))
                .as("not needed")
                .hasSizeLessThan(5);
    }
}
