package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ClassicTest {
    // @start region="classic"
    @Test
    void convertsAtTheDaysRate() throws NoSuchMethodException {
        SurrogateManager manager = SurrogateManager.getInstance();
        MockMethod rate = manager.addMockMethod(new MockMethod(Rates.class, "of"));
        rate.addExpectedParameters("EUR", 2026);
        rate.addReturnValue(0.5);
        rate.setExpectedCalls(1);

        assertThat(new Checkout().inEuros(10)).isEqualTo(5.0);
        rate.verify();
    }

    @AfterEach
    void dropTheMocks() {
        SurrogateManager.getInstance().reset();
    }
    // @end
}
