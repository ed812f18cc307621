package net.sf.surrogate.internal.call;

import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.site.LiveMockCounts;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.internal.trace.Trace;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of a call that has reached the advice: its test's mock, a replacement, or the real code. */
public final class Dispatch {
    private Dispatch() {}

    /** Tells whether any test may want a join point. The part is null while a woven class awaits its initialiser. */
    public static boolean isLive(JoinPoint.@Nullable StaticPart part) {
        LiveMockCounts live = LiveMockCounts.OF_JVM;
        return live.isAny()
                && part != null
                && live.includes(JoinPointSites.at(part).key());
    }

    /**
     * Decodes the call, and decides what becomes of it. A mock that takes it has counted and recorded it when this
     * returns.
     *
     * @param state what the advised code takes: the stand-in and its operands, or a join point's receiver and arguments
     */
    public static PendingCall begin(Object aspect, JoinPoint.StaticPart part, @Nullable Object[] state) {
        IncomingCall call;
        if (state.length > 0 && state[0] instanceof StandIn standIn) {
            call = standIn.decode(state[1]);
        } else if (MocksOff.isInEffect()) {
            return PendingCall.REAL;
        } else {
            call = IncomingCall.of(JoinPointSites.at(part), state, CurrentScope.get());
        }
        if (call.site().resumesCoroutine(call.arguments())) {
            return PendingCall.REAL;
        }
        LiveMock live = call.scope().mockFor(call.site(), call.receiver(), false);
        return live == null ? withoutMock(call) : withMock(live, call, aspect);
    }

    private static PendingCall withoutMock(IncomingCall call) {
        Object replacement = call.replacement();
        Trace.line(call.site(), replacement);
        if (replacement != null) {
            return real -> replacement;
        }
        if (call.substitute() == null) {
            call.scope().noteRealCall(call.site(), call.receiver());
            RunningScopes.noteRealCall(call.scope(), call.site().key(), call.receiver());
        }
        return overSubstitute(PendingCall.REAL, call);
    }

    private static PendingCall withMock(LiveMock live, IncomingCall call, Object aspect) {
        Site site = call.site();
        Mock mock = live.mock();
        ThreadCalls thread = ThreadCalls.current();
        if (StubArguments.areEvaluatedFor(mock, call.scope(), thread) || EnumTables.areBeingFilledBy(mock.member())) {
            return overSubstitute(PendingCall.REAL, call);
        }
        RecordedCall recorded = new RecordedCall(call.receiver(), mock.member().asWritten(call.arguments()));
        Activation underWay = Activation.innermostOf(mock, thread.activation);
        if (underWay != null && underWay.continuesAt(site, call.receiver(), aspect)) {
            if (underWay.site() == null || underWay.site() == site) {
                return overSubstitute(PendingCall.REAL, call);
            }
            return new MockedCall(mock, recorded, Outcome.REAL, call, aspect);
        }
        Trace.line(site, mock);
        LiveMock.OwnExecute override = live.override();
        if (override != null) {
            return real -> execute(override, recorded);
        }
        int ownFrames = site.kind() == Site.Kind.EXECUTION ? 1 : 0;
        boolean strict = call.scope().isStrict();
        Outcome outcome = thread.writing ? mock.nextOutcome(recorded) : mock.accept(recorded, ownFrames, strict);
        if (outcome instanceof Outcome.Return fixed) {
            recorded.returned(fixed.value());
            return real -> fixed.value();
        }
        return overSubstitute(new MockedCall(mock, recorded, outcome, call, aspect), call);
    }

    private static @Nullable Object execute(LiveMock.OwnExecute override, RecordedCall call) {
        try {
            return override.execute(call.arguments());
        } catch (Throwable thrown) {
            throw Failures.undeclared(thrown);
        }
    }

    /**
     * Puts the test's substitute, if it has one, in the place of the real code. So a mock wins over the clock, and a
     * spy sees the clock's time.
     */
    private static PendingCall overSubstitute(PendingCall pending, IncomingCall call) {
        Substitute.ForCalls substitute = call.substitute();
        if (substitute == null) {
            return pending;
        }
        return real -> pending.finish(() -> substitute.answer(call, real::run));
    }
}
