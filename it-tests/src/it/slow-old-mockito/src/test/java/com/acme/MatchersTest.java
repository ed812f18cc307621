package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.startsWith;

import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

@Surrogate
class MatchersTest {
    @Test
    void matchersAndCaptorsWorkInAWrittenCallAndLeaveMockitoClean() {
        whenCalled(() -> Postage.to(startsWith("N"), anyInt())).willReturn(7);
        ArgumentCaptor<Integer> grams = ArgumentCaptor.forClass(Integer.class);

        assertThat(Postage.to("NO", 20)).isEqualTo(7);
        assertThat(Postage.to("SE", 30)).isEqualTo(32);

        assertThatCall(() -> Postage.to("SE", grams.capture())).wasCalledTimes(1);
        assertThat(grams.getAllValues()).containsExactly(30);
        Mockito.validateMockitoUsage();
    }
}
