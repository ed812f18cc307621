package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class FinesTest {
    @Rule
    public final SurrogateRule surrogate = new SurrogateRule();

    @MockMethodOf(type = Fines.class, name = "centsPerDay")
    MockMethod rate;

    @Parameterized.Parameter
    public int cents;

    @Parameterized.Parameters(name = "{0} cents")
    public static Object[] rates() {
        return new Object[] {1, 2, 3, 4};
    }

    @Test
    public void seesItsOwnRate() {
        rate.willReturn(cents).expectCalls(10_000);

        for (int call = 0; call < 10_000; call++) {
            assertThat(Fines.centsPerDay()).isEqualTo(cents);
        }
    }
}
