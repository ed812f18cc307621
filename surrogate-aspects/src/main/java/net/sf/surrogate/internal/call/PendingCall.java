package net.sf.surrogate.internal.call;

import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/**
 * A call whose fate is decided, and which the advice has yet to finish. Where only the real code is to run, the advice
 * runs that itself, so that no frame of dispatch is on the stack while a spied method recurses.
 */
public interface PendingCall {
    /** A call that nothing takes. */
    PendingCall REAL = new PendingCall() {
        @Override
        public boolean startRealCode() {
            return true;
        }

        @Override
        public @Nullable Object finish(RealCode real) {
            return real.run();
        }
    };

    /**
     * Tells whether the advice, in place of calling {@link #finish}, is now to run the real code and report how it
     * ended.
     */
    default boolean startRealCode() {
        return false;
    }

    default @Nullable Object realCodeReturned(@Nullable Object result) {
        return result;
    }

    /** Throws what the caller is to get. The return type lets the advice end in a throw statement. */
    default RuntimeException realCodeThrew(Throwable thrown) {
        throw Failures.undeclared(thrown);
    }

    /** Returns the call's result. It may throw anything, undeclared. */
    @Nullable
    Object finish(RealCode real);
}
