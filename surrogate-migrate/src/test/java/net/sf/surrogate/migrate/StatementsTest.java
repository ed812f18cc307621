package net.sf.surrogate.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openrewrite.internal.StringUtils;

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
            String text = StringUtils.readFully(in).replace("\r\n", "\n");
            return Backports.matches(Pattern.compile("(?ms)^# (.*?)\n(.*?)^-->\n(.*?\n)(?=\n# |\\z)"), text)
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
