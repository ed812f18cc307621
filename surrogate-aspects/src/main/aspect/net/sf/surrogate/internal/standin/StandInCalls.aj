package net.sf.surrogate.internal.standin;

import net.sf.surrogate.core.SurrogateCalls;
import net.sf.surrogate.internal.dispatch.Dispatch;

/** The sub-aspect that is woven into stand-ins. Its pointcut is the same for any project, and holds no user's text. */
public aspect StandInCalls extends SurrogateCalls implements Dispatch.ThroughStandIns {
    protected pointcut mockPointcut(): execution(static * net.sf.surrogate.generated.*.run(..));
}
