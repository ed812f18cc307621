package com.acme;

import net.sf.surrogate.core.SurrogateCalls;

aspect CouponCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): call(* System.currentTimeMillis()) || execution(* Coupon.*(..));
}
