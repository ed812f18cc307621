package net.sf.surrogate.core;

import net.sf.surrogate.internal.dispatch.Dispatch;
import net.sf.surrogate.internal.site.Advised;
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
        || execution(!synthetic * *(..)) || execution(!synthetic new(..))
        || execution(@Advised * *(..));

    private pointcut surrogateItself():
        within(SurrogateCalls+) || within(net.sf.surrogate.core..*) || within(net.sf.surrogate.internal..*)
        || call(* net.sf.surrogate.core..*.*(..)) || call(net.sf.surrogate.core..*.new(..))
        || call(* net.sf.surrogate.internal..*.*(..));

    // Advice that mentions thisJoinPoint builds it on every call, even behind a false if(). The closure that ajc
    // passes as a hidden parameter holds the same receiver and arguments, and is built only when the test is true.
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): mockPointcut() && writtenMember() && !surrogateItself()
            && if(Dispatch.isLive(thisJoinPointStaticPart)) {
        // A proceed() in an inner class also keeps ajc from inlining the advice, which would drop the closure.
        return Dispatch.call(this, thisJoinPointStaticPart, ajc$aroundClosure.getState(), new Dispatch.RealCode() {
            @Override
            public Object run() {
                return proceed();
            }
        });
    }
}
