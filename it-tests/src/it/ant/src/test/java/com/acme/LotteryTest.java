package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class LotteryTest {
    @Test
    void theDrawIsRigged(
            @MockMethodOf(type = Math.class, name = "random") MockMethod random,
            @MockMethodOf(type = Lottery.class, name = "prize") MockMethod prize) {
        random.willReturn(0.25).expectCalls(1);
        prize.willReturn("a car");

        assertThat(Lottery.draw()).isEqualTo("a car for 25");
    }
}
