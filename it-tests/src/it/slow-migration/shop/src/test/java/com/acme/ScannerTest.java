package com.acme;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.powermock.core.classloader.annotations.SuppressStaticInitializationFor;
import org.powermock.modules.junit4.PowerMockRunner;
import org.powermock.modules.junit4.PowerMockRunnerDelegate;

@RunWith(PowerMockRunner.class)
@PowerMockRunnerDelegate(Parameterized.class)
@SuppressStaticInitializationFor("com.acme.Scanner")
public class ScannerTest {
    @Parameterized.Parameter
    public String code;

    @Parameterized.Parameters
    public static Object[] codes() {
        return new Object[] {"17", "4007"};
    }

    @Test
    public void needsNoNativeLibrary() {
        assertEquals("7", Scanner.checkDigit(code));
    }
}
