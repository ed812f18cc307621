package com.acme.partly;

import static org.junit.Assert.assertEquals;
import static org.mockito.ArgumentMatchers.anyString;

import java.util.function.Supplier;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.mockito.Mock;
import org.powermock.api.mockito.PowerMockito;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;

@RunWith(PowerMockRunner.class)
@PrepareForTest(Ids.class)
public class ConvertedTest {
    @Mock
    private Supplier<String> prefix;

    @Test
    @SuppressWarnings("DirectInvocationOnMock") // the mock is what is tested
    public void mocksTheClassThatPowerMockMocksToo() {
        PowerMockito.mockStatic(Ids.class);
        PowerMockito.when(prefix.get()).thenReturn("a");
        PowerMockito.when(Ids.next(anyString())).thenReturn("converted");

        assertEquals("converted", Ids.next(prefix.get()));
    }
}
