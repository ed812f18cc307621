package net.sf.surrogate.internal.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountTest {
    @Test
    void aBoundIncludesItsOwnNumber() {
        assertThat(IntStream.range(0, 5).filter(Count.exactly(2)::allows)).containsExactly(2);
        assertThat(IntStream.range(0, 5).filter(Count.atLeast(2)::allows)).containsExactly(2, 3, 4);
        assertThat(IntStream.range(0, 5).filter(Count.atMost(2)::allows)).containsExactly(0, 1, 2);
    }

    @Test
    void aCountDescribesItself() {
        assertThat(Arrays.asList(Count.exactly(0), Count.exactly(1), Count.atLeast(2), Count.atMost(1)))
                .map(Count::toString)
                .containsExactly("no calls", "1 time", "at least 2 times", "at most 1 time");
    }

    @Test
    void aNegativeBoundIsRefused() {
        String message = "A number of calls cannot be negative, but got -1. Give 0 or more.";

        assertThatIllegalArgumentException().isThrownBy(() -> Count.atLeast(-1)).withMessage(message);
        assertThatIllegalArgumentException().isThrownBy(() -> Count.atMost(-1)).withMessage(message);
    }
}
