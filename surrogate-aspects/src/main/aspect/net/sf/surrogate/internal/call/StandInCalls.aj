package net.sf.surrogate.internal.call;

import net.sf.surrogate.core.SurrogateCalls;

/** The sub-aspect that is woven into the stand-in when Surrogate is built. */
aspect StandInCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): execution(* StandIn.apply(..));
}
