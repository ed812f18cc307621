package com.acme;

import net.sf.surrogate.core.SurrogateCalls;

aspect ParkingCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): call(* System.currentTimeMillis()) || execution(* Parking.hourly());
}
