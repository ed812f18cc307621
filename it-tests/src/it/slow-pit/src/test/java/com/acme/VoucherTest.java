package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Random;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

class VoucherTest {
    final Voucher voucher = new Voucher();

    @MockMethodOf(type = Voucher.class, name = "book")
    MockMethod book;

    @SurrogateMock
    Random dice = new Random() {
        @Override
        public int nextInt() {
            return 4;
        }
    };

    @Test
    void expiresOnTheDot(@MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock) {
        clock.willReturn(9, 10);

        assertThat(voucher.isValid(10)).isTrue();
        assertThat(voucher.isValid(10)).isFalse();
    }

    @Test
    void theCodeIsRandom() {
        assertThat(voucher.code()).isEqualTo(1004);
    }

    @Test
    void redeemingIsBooked() {
        book.given("redeemed").expectCalls(1);

        voucher.redeem();
    }

    /** Too weak on purpose: every mutant of that method must survive it, those that drop a mocked call included. */
    @Test
    void theBonusIsNotHuge(
            @MockMethodOf(type = Voucher.class, name = "rate") MockMethod rate,
            @MockMethodOf(type = Thread.class, name = "dumpStack") MockMethod dumpStack,
            @MockMethodOf(type = Math.class, name = "random") MockMethod random) {
        rate.willReturn(3);
        random.willReturn(1.0);

        assertThat(voucher.bonus()).isLessThan(100);
    }
}
