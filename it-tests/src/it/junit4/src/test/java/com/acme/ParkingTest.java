package com.acme;

import static org.junit.Assert.assertEquals;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

public class ParkingTest {
    private final SurrogateManager manager = SurrogateManager.getInstance();

    @Before
    public void twoHoursIn() throws Exception {
        manager.addMockMethod(new MockMethod(System.class, "currentTimeMillis")).addReturnValue(7_200_000L);
    }

    @After
    public void dropTheMocks() {
        manager.reset();
    }

    @Test
    public void chargesByTheHour() throws Exception {
        MockMethod hourly = manager.addMockMethod(new MockMethod(Parking.class, "hourly"));
        hourly.willCallReal();

        assertEquals(2, Parking.fee(0));
        assertEquals(1, hourly.calls().size());
    }

    @Test
    public void chargesTheHourlyRate() throws Exception {
        MockMethod hourly = manager.addMockMethod(new MockMethod(Parking.class, "hourly", new Class[0]));
        hourly.addReturnValue(30L);
        hourly.setExpectedCalls(1);

        assertEquals(60, Parking.fee(0));
        hourly.verify();
    }
}
