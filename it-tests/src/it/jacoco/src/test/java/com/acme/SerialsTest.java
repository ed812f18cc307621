package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.junit5.FreshStatics;
import net.sf.surrogate.junit5.NoRealIo;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;

/** Runs after RealTest, since JaCoCo counts only the real initialiser. */
@Order(Integer.MAX_VALUE)
@NoRealIo
@FreshStatics(Serials.class)
class SerialsTest {
    @RepeatedTest(2)
    void startsClean() {
        assertThat(Serials.next()).isEqualTo(101);
    }
}
