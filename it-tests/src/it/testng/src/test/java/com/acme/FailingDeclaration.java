package com.acme;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Surefire runs this only when it is named. Its test fails, and is not reported as skipped. */
public class FailingDeclaration {
    @MockMethodOf(type = Fines.class, name = "misspelt")
    MockMethod rate;

    @BeforeClass
    public void ofClass() {}

    @BeforeMethod
    public void stub() {
        rate.willReturn(7);
    }

    @Test
    public void test() {}
}
