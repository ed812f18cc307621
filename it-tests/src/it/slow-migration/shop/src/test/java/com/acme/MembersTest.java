package com.acme;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.times;
import static org.powermock.api.mockito.PowerMockito.*;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;
import org.powermock.reflect.Whitebox;

@RunWith(PowerMockRunner.class)
@PrepareForTest({Checkout.class, Printer.class, Rates.class, Device.Scale.class})
public class MembersTest {
    @Test
    public void replacesAConstructor() throws Exception {
        Printer printer = mock(Printer.class);
        when(printer.print("thanks")).thenReturn(true);
        whenNew(Printer.class).withArguments(anyString()).thenReturn(printer);

        assertTrue(new Checkout().receipt("thanks"));
        verifyNew(Printer.class).withArguments("lp1");
    }

    @Test
    public void replacesEveryConstructor() throws Exception {
        Printer printer = mock(Printer.class);
        whenNew(Printer.class).withAnyArguments().thenReturn(printer);

        assertSame(printer, new Printer());
        assertSame(printer, new Printer("lp2"));
    }

    @Test
    public void stubsAndVerifiesHiddenMethods() throws Exception {
        Checkout checkout = spy(new Checkout());
        doReturn(5).when(checkout, "shipping", anyString());
        doReturn(1).when(checkout, "tax");

        assertEquals(16, checkout.total(10));
        assertEquals(417, new Checkout().total(10));
        verifyPrivate(checkout).invoke("discounted", eq(10));
        verifyPrivate(checkout, times(1)).invoke("shipping", "home");
        verifyPrivate(checkout).invoke("tax");
    }

    @Test
    public void aSpyStaysRealForOtherArguments() throws Exception {
        Checkout checkout = spy(new Checkout());
        doReturn(5).when(checkout, "shipping", "abroad");

        assertEquals(417, checkout.total(10));
    }

    @Test(expected = AssertionError.class)
    public void failsAWrongPrivateVerification() throws Exception {
        Checkout checkout = spy(new Checkout());
        checkout.total(10);

        verifyPrivate(checkout).invoke("discounted", 11);
    }

    @Test
    public void spiesOnAClass() throws Exception {
        spy(Rates.class);
        doReturn(10).when(Rates.class, "percent");

        assertEquals(20, Rates.fee(200));
        verifyPrivate(Rates.class).invoke("percent");
    }

    @Test
    public void mocksTheClock() {
        mockStatic(System.class);
        when(System.currentTimeMillis()).thenReturn(1L, 2L);

        assertEquals(3, new Checkout().stamp() + new Checkout().stamp());
    }

    @Test
    public void suppressesAndStubs() {
        suppress(methods(Checkout.class, "shipping", "greeting"));
        stub(method(Checkout.class, "tax")).toReturn(2);

        assertEquals(12, new Checkout().total(10));
        assertNull(new Checkout().greeting());
    }

    @Test
    public void replacesMethods() {
        replace(method(Rates.class, "of")).with(method(MembersTest.class, "lengthOf"));
        replace(method(Checkout.class, "shipping")).with((target, method, args) -> 1);

        assertEquals(3, new Checkout().inCurrency(1, "SEK"), 0);
        assertEquals(18, new Checkout().total(10));
    }

    public static double lengthOf(String currency) {
        return currency.length();
    }

    @Test
    public void suppressesASuperConstructor() {
        suppress(constructor(Device.class));

        assertEquals(3, new Device.Scale().weigh(3));
    }

    @Test
    public void reachesPrivateState() throws Exception {
        Checkout checkout = new Checkout();
        Whitebox.setInternalState(checkout, "discount", 4);

        int price = Whitebox.invokeMethod(checkout, "discounted", new Class<?>[] {int.class}, 10);
        assertEquals(6, price);
    }
}
