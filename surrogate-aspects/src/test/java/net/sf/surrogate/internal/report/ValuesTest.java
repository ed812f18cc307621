package net.sf.surrogate.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void valuesAreShownOnOneLineWithTextInQuotes() {
        Object[] values = {
            null, "a\r\nb", 'c', 1L, new int[][] {{2}, {}}, Collections.singletonMap("k", Arrays.asList('v'))
        };

        assertThat(Values.describeAll(values)).isEqualTo("(null, \"a\\r\\nb\", 'c', 1, [[2], []], [\"k\"=['v']])");
        assertThat(Values.describeWithType(1L)).isEqualTo("1 (Long)");
    }

    @Test
    void aLargeValueIsCutAndItsSizeIsGiven() {
        String longest = String.join("", Collections.nCopies(120, "x"));

        assertThat(Values.describe(longest)).isEqualTo("\"" + longest + "\"");
        assertThat(Values.describe(longest + "y")).isEqualTo("\"" + longest + "...\" (121 characters)");
        assertThat(Values.describe(Collections.nCopies(Integer.MAX_VALUE, 0)))
                .isEqualTo("[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, ... 2147483647 in all]");
    }

    @Test
    void aLongTextIsNotCutInsideACharacter() {
        assertThat(Values.describe(String.join("", Collections.nCopies(119, "x")) + "\uD83D\uDE00"))
                .isEqualTo('"' + String.join("", Collections.nCopies(119, "x")) + "...\" (121 characters)");
    }

    @Test
    void aCycleEnds() {
        Object[] cycle = new Object[1];
        cycle[0] = cycle;

        assertThat(Values.describe(cycle)).isEqualTo("[[[[...]]]]");
    }

    @Test
    void aFailingToStringIsNamedAndNeverReachesADiff() {
        Object broken = new Object() {
            @Override
            public String toString() {
                throw new StackOverflowError();
            }
        };

        assertThat(Values.forDiff(broken)).isEqualTo("<ValuesTest$1 whose toString() threw StackOverflowError>");
        assertThat(Values.forDiff("a\nb")).isEqualTo("a\nb");
    }
}
