package com.acme.partly;

import static org.junit.Assert.assertEquals;
import static org.mockito.Mockito.RETURNS_MOCKS;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.powermock.api.mockito.PowerMockito;
import org.powermock.core.classloader.annotations.PrepareForTest;
import org.powermock.modules.junit4.PowerMockRunner;

@RunWith(PowerMockRunner.class)
@PrepareForTest(Ids.class)
public class LeftTest {
    @Test
    public void hasADefaultAnswer() {
        PowerMockito.mockStatic(Ids.class, RETURNS_MOCKS);

        assertEquals("", Ids.next("a"));
    }
}
