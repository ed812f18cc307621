package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.junit.Assert.assertEquals;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ExpectedException;

public class LedgerTest {
    @Rule
    public final SurrogateRule surrogate = new SurrogateRule();

    @Rule
    public final ExpectedException thrown = ExpectedException.none();

    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    private final Ledger.Source source = mock(Ledger.Source.class);

    @Test
    public void bothKindsOfMockWorkSideBySide() {
        clock.willReturn(7);
        whenCalled(Ledger::office).willReturn("Oslo").expectCalls(1);
        when(source.next()).thenReturn("rent");

        assertEquals("Oslo rent 7", new Ledger().entryOf(source));
    }

    @Test
    @SuppressWarnings("DirectInvocationOnMock")
    public void aMockOfMockitosIsRefusedAsTheReceiver() {
        thrown.expectMessage("on a mock of Mockito's");

        whenCalled(() -> source.next());
    }
}
