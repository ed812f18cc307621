package com.acme;

import net.sf.surrogate.core.SurrogateCalls;

aspect LotteryCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): call(* java.lang.Math.random()) || execution(* Lottery.prize());
}
