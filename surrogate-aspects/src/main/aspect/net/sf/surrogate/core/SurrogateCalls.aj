package net.sf.surrogate.core;

import java.util.function.Function;
import net.sf.surrogate.internal.dispatch.Dispatch;
import net.sf.surrogate.internal.dispatch.Unfinished;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.standin.StandIn;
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

    private pointcut inStandIn(): within(net.sf.surrogate.generated.*);

    private pointcut wanted(): if(Dispatch.isLive(thisJoinPointStaticPart));

    // Advice that mentions thisJoinPoint builds it on every call, even behind a false if(). The closure that ajc
    // passes as a hidden parameter holds the same receiver and arguments, and is built only when the test is true.
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(): mockPointcut() && writtenMember() && !surrogateItself() && !inStandIn() && wanted() {
        Object result = Dispatch.call(this, JoinPointSites.at(thisJoinPointStaticPart), ajc$aroundClosure.getState());
        if (!(result instanceof Unfinished)) {
            return result;
        }
        // Each frame and variable here is paid for at every level of a spied recursion. Running the closure is what
        // proceed() compiles to, less one frame.
        if (((Unfinished) result).beginsWithRealCode()) {
            try {
                return ((Unfinished) result).realCodeReturned(ajc$aroundClosure.run(null));
            } catch (Throwable thrown) {
                throw ((Unfinished) result).realCodeThrew(thrown);
            }
        }
        // A proceed() in an inner class also keeps ajc from inlining the advice, which would drop the closure.
        return ((Unfinished) result).finish(new Function<Object, Object>() {
            @Override
            public Object apply(Object none) {
                return proceed();
            }
        }, null);
    }

    // The same for a stand-in, whose gate has made the test and collected the operands. AspectJ inlines this advice,
    // so a call costs no closure.
    @SuppressAjWarnings("adviceDidNotMatch")
    Object around(StandIn standIn, Object operands): mockPointcut() && inStandIn() && this(standIn) && args(operands) {
        Object result = standIn.site() == null
                ? Unfinished.UNMOCKED
                : Dispatch.call(this, standIn.site(), (Object[]) operands);
        if (!(result instanceof Unfinished)) {
            return result;
        }
        if (((Unfinished) result).beginsWithRealCode()) {
            try {
                return ((Unfinished) result).realCodeReturned(proceed(standIn, operands));
            } catch (Throwable thrown) {
                throw ((Unfinished) result).realCodeThrew(thrown);
            }
        }
        return ((Unfinished) result).finish(standIn.proceeding(), operands);
    }
}
