package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.testng.annotations.Test;

/** Surefire runs this only when it is named. Its first test fails, and the second is not skipped. */
public class FailingCount {
    @MockMethodOf(type = Fines.class, name = "centsPerDay")
    MockMethod rate;

    @Test(priority = 1)
    public void neverCalls() {
        rate.expectCalls(1);
    }

    @Test(priority = 2)
    public void startsClean() {
        assertThat(Fines.centsPerDay()).isZero();
    }
}
