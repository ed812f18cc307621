package net.sf.surrogate.internal.weave;

import net.sf.surrogate.core.SurrogateCalls;
import net.sf.surrogate.internal.dispatch.Dispatch;
import net.sf.surrogate.internal.site.Advised;

/**
 * The load-time sub-aspect. What the test classes declare reaches it as marks on methods, so its pointcut has one size
 * for any project and holds no text of the user's.
 */
public aspect DerivedCalls extends SurrogateCalls implements Dispatch.Derived {

    protected pointcut mockPointcut(): execution(@Advised * *(..));
}
