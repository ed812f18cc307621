package net.sf.surrogate.internal.standin;

import net.sf.surrogate.core.SurrogateCalls;

/** The sub-aspect that is woven into stand-ins. Its pointcut is the same for any project, and holds no user's text. */
public aspect StandInCalls extends SurrogateCalls {
    protected pointcut mockPointcut(): execution(* net.sf.surrogate.generated.*.apply(..));
}
