package com.acme.customers;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.shop.Checkout;
import com.acme.shop.Rates;
import java.io.IOException;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Test;

// @start region="first"
@Surrogate
class CustomerFinderTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    @SurrogateMock // stands in for new FileReader(..)
    FakeFileReader reader = new FakeFileReader("1=Ada");

    @Test
    void refusesASlowLookup() {
        clock.willReturn(2_000L, 4_001L);
        clock.setExpectedCalls(2); // verified when the test ends

        assertThatThrownBy(() -> CustomerFinder.getInstance().getCustomerById("1"))
                .hasMessageContaining("2 seconds");
    }

    @Test
    void convertsAPrice() { // or write the call, and the compiler checks it
        whenCalled(() -> Rates.of("EUR", anyValue(int.class))).willReturn(0.5);

        assertThat(new Checkout().inEuros(10)).isEqualTo(5.0);
    }
    // @end

    @Test
    void findsACustomerJustInTime() throws IOException {
        clock.willReturn(2_000L, 4_000L);

        assertThat(CustomerFinder.getInstance().getCustomerById("1")).isEqualTo("Ada");
    }

    @Test
    void refusesAMalformedLine() {
        reader.setContent("1=Ada\nGrace");

        assertThatThrownBy(() -> CustomerFinder.getInstance().getCustomerById("1"))
                .hasMessage("Malformed line: Grace");
    }
    // @start region="first"
}
// @end
