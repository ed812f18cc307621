package net.sf.surrogate.internal.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePatternTest {
    @ParameterizedTest
    @CsvSource({"log*, log, true", "log*, Log, false", "a.c, abc, false", "*, <init>, false", "<init>, <init>, true"})
    void onlyAStarIsSpecialAndItSkipsConstructors(String pattern, String name, boolean matches) {
        assertThat(new NamePattern(pattern).matches(name)).isEqualTo(matches);
    }

    @Test
    void itAgreesWithARegularExpression() {
        Random random = new Random(1);
        for (int i = 0; i < 5_000; i++) {
            String pattern = text(random, "ab*");
            String name = text(random, "ab");

            assertThat(new NamePattern(pattern).matches(name))
                    .as("%s against %s", pattern, name)
                    .isEqualTo(name.matches(pattern.replace("*", ".*")));
        }
    }

    private static String text(Random random, String alphabet) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(7), 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        return text.toString();
    }
}
