package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class LibraryTest {
    // @start region="testng"
    @MockMethodOf(type = Fines.class, name = "centsPerDay")
    MockMethod rate;

    @BeforeMethod
    public void lowerTheRate() {
        rate.willReturn(7);
    }

    @Test
    public void finesEachDay() {
        rate.expectCalls(1);

        assertThat(new Library().fineFor(3)).isEqualTo(21);
    }
    // @end
}
