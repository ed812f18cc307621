package net.sf.surrogate.core;

import net.sf.surrogate.internal.call.Dispatch;
import net.sf.surrogate.internal.call.PendingCall;
import net.sf.surrogate.internal.call.RealCode;
import net.sf.surrogate.internal.report.Failures;
import org.aspectj.lang.annotation.SuppressAjWarnings;

/**
 * Lets mocks take the place of the calls and executions that {@link #mockPointcut()} picks out. Extend it to weave at
 * build time. At load time Surrogate supplies the sub-aspect.
 */
public abstract aspect SurrogateCalls {
    /** The join points at which a mock may run instead of the real code. */
    protected abstract pointcut mockPointcut();

    private pointcut writtenMember():
        call(!synthetic * *(..)) || call(!synthetic new(..))
        || execution(!synthetic * *(..)) || execution(!synthetic new(..));

    private pointcut surrogateItself():
        within(SurrogateCalls+) || within(net.sf.surrogate.core..*) || within(net.sf.surrogate.internal..*)
        || call(* net.sf.surrogate.core..*.*(..)) || call(net.sf.surrogate.core..*.new(..))
        || call(* net.sf.surrogate.internal..*.*(..));

    private pointcut wanted(): if(Dispatch.isLive(thisJoinPointStaticPart));

    // Only an open gate calls the stand-in, so it needs no further test.
    private pointcut inStandIn(): execution(* net.sf.surrogate.internal.call.StandIn.apply(..));

    // Advice that mentions thisJoinPoint builds it on every call, even behind a false if(). The closure that ajc
    // passes as a hidden parameter holds the same receiver and arguments, and is built only when the test is true.
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): mockPointcut() && (inStandIn() || (writtenMember() && !surrogateItself() && wanted())) {
        PendingCall call = Dispatch.begin(this, thisJoinPointStaticPart, ajc$aroundClosure.getState());
        // Each frame here is paid for at every level of a spied recursion. Running the closure is what proceed()
        // compiles to, less one frame.
        if (call.startRealCode()) {
            try {
                return call.realCodeReturned(ajc$aroundClosure.run(null));
            } catch (Throwable thrown) {
                throw call.realCodeThrew(thrown);
            }
        }
        return call.finish(new RealCode() {
            @Override
            public Object run() {
                try {
                    return ajc$aroundClosure.run(null);
                } catch (Throwable thrown) {
                    throw Failures.undeclared(thrown);
                }
            }

            /** Keeps ajc from inlining the advice, which would drop the closure. Nothing calls it. */
            Object proceedInInnerClass() {
                return proceed();
            }
        });
    }
}
