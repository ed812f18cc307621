package com.acme;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

/** Runs no real line that RealTest does not. */
@Surrogate
class MockedTest {
    @Test
    void mocksTheClass(
            @MockAllOf(type = Coupon.class) MockGroup coupon,
            @MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock) {
        coupon.method("state").willCallReal();
        clock.willReturn(Long.MAX_VALUE);

        assertThat(Coupon.state(Long.MAX_VALUE - 1)).isEqualTo("expired");
        assertThat(Coupon.onlyEverMocked()).isZero();
    }

    @Test
    void stubsAWrittenCall() {
        whenCalled(() -> Coupon.state(anyValue(long.class))).willReturn("lost");

        assertThat(Coupon.state(5)).isEqualTo("lost");
    }
}
