package com.acme;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.powermock.api.mockito.PowerMockito.doAnswer;
import static org.powermock.api.mockito.PowerMockito.doThrow;
import static org.powermock.api.mockito.PowerMockito.verifyNoMoreInteractions;
import static org.powermock.api.mockito.PowerMockito.verifyStatic;
import static org.powermock.api.mockito.PowerMockito.when;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Captor;
import org.mockito.InjectMocks;
import org.mockito.Mock;

public class StaticsTest extends WithMockedRates {
    @Mock
    private Consumer<String> log;

    @Captor
    private ArgumentCaptor<String> currency;

    @InjectMocks
    private Checkout checkout;

    @Test
    public void takesAStubFromAHelperAndIgnoresAnUnusedOne() {
        RatesFixture.euroAt(0.5);
        when(log.andThen(log)).thenReturn(log);

        assertEquals(5, checkout.inCurrency(10, "EUR"), 0);
        assertEquals(0, checkout.inCurrency(10, "GBP"), 0);
        verify(log).accept("EUR");
    }

    @Test
    public void stubsInALoop() {
        String code = "";
        for (int i = 1; i < 3; i++) {
            code += "X";
            when(Rates.of(code)).thenReturn((double) i);
        }

        assertEquals(2, checkout.inCurrency(1, "XX"), 0);
    }

    @Test
    public void answersAndCaptures() {
        when(Rates.of(anyString())).thenAnswer(invocation ->
                (double) invocation.<String>getArgument(0).length());

        assertEquals(6, checkout.inCurrency(2, "NOK"), 0);
        verifyStatic(Rates.class, atLeast(1));
        Rates.of(currency.capture());
        assertEquals("NOK", currency.getValue());
        verifyNoMoreInteractions(Rates.class);
    }

    @Test
    public void stubsAVoidMethod() throws Exception {
        doThrow(new IOException()).when(Rates.class);
        Rates.refresh("bank");

        assertFalse(checkout.open());
    }

    @Test
    public void answersAVoidMethodByName() throws Exception {
        List<Object> sources = new ArrayList<>();
        doAnswer(invocation -> sources.add(invocation.getArguments()[0])).when(Rates.class, "refresh", anyString());

        checkout.open();
        assertEquals(Arrays.asList("bank"), sources);
    }

    @Test(expected = AssertionError.class)
    public void failsAWrongVerification() throws Exception {
        checkout.open();

        verifyStatic(Rates.class, never());
        Rates.refresh(anyString());
    }

    @Test(expected = AssertionError.class)
    public void failsAnUnverifiedCall() {
        checkout.open();

        verifyNoMoreInteractions(Rates.class);
    }
}
