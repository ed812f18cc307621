package com.acme;

import net.sf.surrogate.core.SurrogateCalls;

// @start region="sub-aspect"
aspect ProjectCalls extends SurrogateCalls {
    protected pointcut mockPointcut():
        call(* java.lang.System.currentTimeMillis())
        || call(java.util.Random.new(..))
        || execution(* com.acme.Session.user());
}
// @end
