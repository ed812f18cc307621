package com.acme;

import net.sf.surrogate.core.SurrogateCalls;
import net.sf.surrogate.core.SurrogateManager;

/** The widest pointcut, and advice of its own that the same invocation passes too. */
aspect ParkingCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): call(*.new(..)) || call(* *(..));

    Object around(): execution(* Parking.hourly()) {
        try {
            SurrogateManager.MockExecutor mock = SurrogateManager.getInstance().getMockExecutor(thisJoinPoint);
            return mock == null ? proceed() : mock.execute(thisJoinPoint.getArgs());
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }
}
