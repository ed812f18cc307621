package net.sf.surrogate.internal.call;

import java.lang.invoke.MethodHandle;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.LateThreads;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.internal.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Takes one thread through the gates: it says whether a gate opens, and makes the stand-in for one that has. */
public final class GatePassage {
    private static final ThreadLocal<GatePassage> OF_THREAD = ThreadLocal.withInitial(GatePassage::new);

    /** The gate that stays closed once, because its stand-in is calling the real body. */
    private int closedOnce = GatedMember.NO_GATE;

    /** The scope for which the last gate opened. */
    private Scope openedFor = Scope.OUTSIDE_TESTS;

    private GatePassage() {}

    public static GatePassage ofThisThread() {
        return OF_THREAD.get();
    }

    /**
     * Tells whether the gate opens, as it does when this thread's test may want the call. Any other call goes on in
     * place, with its plain frames.
     *
     * @param receiver null where there is none, or it is not known yet
     * @param atPointcut whether {@code surrogate.pointcut} picks the place out, so that any replacement may apply
     */
    public boolean opens(int gate, CallKey key, @Nullable Object receiver, boolean atPointcut) {
        if (closedOnce == gate) {
            closedOnce = GatedMember.NO_GATE;
            return false;
        }
        boolean mayBeMockObject = ObjectMocks.mayTake(key, receiver);
        if (!mayBeMockObject && MocksOff.isInEffect()) {
            // A matcher still sees the test's time.
            openedFor = CurrentScope.get();
            return openedFor.substitutes().at(key) != null;
        }
        LateThreads.noteCall(key, receiver);
        Scope scope = CurrentScope.get();
        if (mayBeMockObject
                || scope.mayTake(key, receiver)
                || Trace.isOn()
                || (atPointcut && scope.hasReplacements())) {
            openedFor = scope;
            return true;
        }
        RunningScopes.noteRealCall(scope, key, receiver);
        return false;
    }

    /** Makes the stand-in for the gate that has just opened. */
    public StandIn standInFor(GatedMember member) {
        return new StandIn(member, openedFor);
    }

    /**
     * Returns the real member, to be called at once. The gate at the top of its body stays closed for that one call.
     */
    static MethodHandle letThrough(GatedMember member) throws ReflectiveOperationException {
        MethodHandle real = member.real();
        ofThisThread().closedOnce = member.bodyGate();
        return real;
    }

    /**
     * Passes on the real member's result, and lets its gate open again. The member may not have asked that gate, if the
     * last mock had just gone.
     */
    static @Nullable Object returned(@Nullable Object result) {
        ofThisThread().closedOnce = GatedMember.NO_GATE;
        return result;
    }

    /**
     * Throws what the real member threw, and lets its gate open again. It may have thrown before it reached that gate.
     */
    static RuntimeException threw(Throwable thrown) {
        ofThisThread().closedOnce = GatedMember.NO_GATE;
        throw Failures.undeclared(thrown);
    }
}
