package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Whitebox;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;

@Surrogate
class ObjectsTest {
    // @start region="private-method"
    @Test
    void stubsAPrivateMethod(@MockMethodOf(type = Checkout.class, name = "shipping") MockMethod shipping) {
        shipping.willReturn(25);

        assertThat(new Checkout().total(100)).isEqualTo(125);
        assertThat(shipping).wasCalledTimes(1);
    }
    // @end

    // @start region="whitebox"
    @Test
    void reachesPrivateMembers() {
        Checkout checkout = new Checkout();
        Whitebox.setInternalState(checkout, "discountPercent", 10);

        long price = Whitebox.invokeMethod(checkout, "discounted", 200);
        int percent = Whitebox.getInternalState(checkout, "discountPercent");
        assertThat(price).isEqualTo(180);
        assertThat(percent).isEqualTo(10);
    }
    // @end

    @Test
    void mocksOneObject(@MockMethodOf(type = Till.class, name = "empty") MockMethod empty) {
        Till mocked = new Till();
        Till real = new Till();
        real.put(7);
        empty.on(mocked).willReturn(1_000);

        assertThat(mocked.empty()).isEqualTo(1_000);
        assertThat(real.empty()).isEqualTo(7);
    }

    // @start region="spy"
    @Test
    void spiesOnOneObject(@MockAllOf(type = Till.class) MockGroup tills) {
        Till till = new Till();
        tills.onlyOn(till).willCallReal();

        till.put(7);
        assertThat(till.empty()).isEqualTo(7);
        new Till().put(1);

        assertThat(tills.method("put")).wasCalledBefore(tills.method("empty"));
    }
    // @end
}
