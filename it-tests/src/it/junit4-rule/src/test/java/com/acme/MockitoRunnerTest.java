package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.mockito.Mockito.verify;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.MockitoJUnitRunner;

@RunWith(MockitoJUnitRunner.class)
public class MockitoRunnerTest {
    @Rule
    public final SurrogateRule surrogate = new SurrogateRule();

    @MockMethodOf(type = Fines.class, name = "centsPerDay")
    MockMethod rate;

    @SurrogateMock
    @Mock
    Ledger ledger;

    @InjectMocks
    Library library;

    @Test
    public void theInjectedObjectWasBuiltWithTheMocks() {
        library.lose();

        verify(ledger).charge(0);
        assertThat(rate).wasCalledTimes(1);
    }
}
