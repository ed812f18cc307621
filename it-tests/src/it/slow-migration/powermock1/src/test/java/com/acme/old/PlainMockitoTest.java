package com.acme.old;

import static org.junit.Assert.assertEquals;
import static org.mockito.Mockito.verifyZeroInteractions;
import static org.mockito.Mockito.when;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.Matchers;
import org.mockito.Mock;
import org.mockito.runners.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class PlainMockitoTest {
    @Mock
    private Mailer mailer;

    @Mock
    private Runnable idle;

    @Test
    @SuppressWarnings("DirectInvocationOnMock") // the mock is what is tested
    public void matchersKeepTheirMeaning() {
        when(mailer.format(Matchers.any(String.class), Matchers.anyVararg())).thenReturn("any");
        when(mailer.format("never used")).thenReturn("");

        assertEquals("any", mailer.format(null, 1, 2));
        verifyZeroInteractions(idle);
    }
}
