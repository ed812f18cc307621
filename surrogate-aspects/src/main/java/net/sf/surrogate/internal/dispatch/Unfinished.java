package net.sf.surrogate.internal.dispatch;

import java.util.function.Function;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import org.jspecify.annotations.Nullable;

/**
 * A call that may need the real code, and that the advice therefore finishes. Where nothing else is to run, the advice
 * proceeds by itself, so that no frame of dispatch is on the stack while a spied method recurses.
 */
public abstract class Unfinished {
    /** A call that no mock takes. */
    public static final Unfinished UNMOCKED = new Unfinished() {};

    Unfinished() {}

    /** If so, the advice runs the real code and reports how that ended. Otherwise it calls {@link #finish}. */
    public boolean beginsWithRealCode() {
        return true;
    }

    public @Nullable Object realCodeReturned(@Nullable Object result) {
        ScopeHolder.thread().passingGate = 0;
        return result;
    }

    /** Throws, and has a return type so that the advice can end in a throw statement. */
    public RuntimeException realCodeThrew(Throwable thrown) {
        ScopeHolder.thread().passingGate = 0;
        throw Failures.undeclared(thrown);
    }

    /**
     * May throw anything, undeclared.
     *
     * @param real proceeds with the advised call when it is given the operands, and may throw likewise
     */
    public @Nullable Object finish(Function<@Nullable Object, @Nullable Object> real, @Nullable Object operands) {
        return real.apply(operands);
    }
}
