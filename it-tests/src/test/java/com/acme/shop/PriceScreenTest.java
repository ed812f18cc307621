package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit5.SuppressConstructor;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class PriceScreenTest {
    // @start region="suppress-constructor"
    @Test
    @SuppressConstructor(Screen.class)
    void needsNoDisplay() {
        assertThat(new PriceScreen("Total").show(12)).isEqualTo("Total: 12 USD");
    }
    // @end

    // @start region="static-final"
    @Test
    void showsAnotherCurrency() {
        Whitebox.setInternalState(PriceScreen.class, "CURRENCY", "EUR");

        assertThat(PriceScreen.price(12)).isEqualTo("12 EUR");
    }
    // @end
}
