package net.sf.surrogate.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"snd, send", "sendAlll, sendAll", "rexeive, receive", "SENDALL, sendAll", "tend, bend"})
    void theNearestNameIsSuggestedAndTheAlphabetBreaksATie(String typed, String meant) {
        assertThat(Spelling.suggestion(typed, Arrays.asList("sendAll", "send", "receive", "bend")))
                .isEqualTo(" Did you mean \"" + meant + "\"?");
    }

    @Test
    void nothingIsSuggestedWithoutCandidates() {
        assertThat(Spelling.suggestion("send", Arrays.asList())).isEmpty();
    }
}
