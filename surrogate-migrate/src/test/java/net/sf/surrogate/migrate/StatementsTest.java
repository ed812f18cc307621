package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of the two text files is a test's body, and what it becomes or why it is left. */
class StatementsTest {
    record Case(String name, String before, String after) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> conversions() throws IOException {
        return cases("/conversions.txt");
    }

    static Stream<Case> refusals() throws IOException {
        return cases("/refusals.txt");
    }

    private static Stream<Case> cases(String resource) throws IOException {
        try (InputStream in = StatementsTest.class.getResourceAsStream(resource)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            return Pattern.compile("(?ms)^# (.*?)\n(.*?)^-->\n(.*?\n)(?=\n# |\\z)")
                    .matcher(text)
                    .results()
                    .map(found -> new Case(found.group(1), found.group(2), found.group(3)));
        }
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void converts(Case example) {
        assertThat(Sample.withStatements(example.before()).migrate().statements())
                .isEqualTo(example.after());
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void leaves(Case example) {
        assertThat(Sample.withStatements(example.before()).migrate().refusal())
                .contains(": " + example.after())
                .endsWith("0 converted, 1 left.\n");
    }
}
