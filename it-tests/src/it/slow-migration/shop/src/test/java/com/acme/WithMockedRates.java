package com.acme;

import org.junit.Before;
import org.junit.runner.RunWith;
import org.powermock.api.mockito.PowerMockito;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;

@RunWith(PowerMockRunner.class)
@PrepareForTest(Rates.class)
public abstract class WithMockedRates {
    @Before
    public void mockRates() {
        PowerMockito.mockStatic(Rates.class);
    }
}
