package net.sf.surrogate.internal.dispatch;

import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Activation;
import net.sf.surrogate.internal.scope.JvmState;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.LiveMockCounts;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.site.SiteCall;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Takes a call from the advice to the current test's mock, its mock object, or the real code. */
public final class Dispatch {

    private Dispatch() {}

    /** The test at a hand-written pointcut. The part is null while a woven class awaits its initialiser. */
    public static boolean isLive(JoinPoint.@Nullable StaticPart part) {
        LiveMockCounts live = JvmState.LIVE_MOCKS;
        return live.isAny()
                && part != null
                && live.includes(JoinPointSites.at(part).key());
    }

    /** Returns the call's result, or an {@link Unfinished}. The state ends in the receiver and the arguments. */
    public static @Nullable Object call(Object aspect, Site site, @Nullable Object[] state) {
        ThreadState thread = ScopeHolder.thread();
        if (thread.unmocked) {
            return Unfinished.UNMOCKED;
        }
        Scope scope = ScopeHolder.current(thread);
        Object receiver = site.receiverIn(state);
        LiveMock live = scope.mockFor(site, receiver, false);
        Outcome.Return again = live == null || thread.activation != null || Trace.isOn()
                ? null
                : live.mock().acceptAgain(site, state);
        if (again != null) {
            return again.value();
        }
        SiteCall call = new SiteCall(site, receiver, site.argumentsIn(state));
        if (call.resumesCoroutine()) {
            return Unfinished.UNMOCKED;
        }
        return live == null ? withoutMock(call, scope) : withMock(live, call, aspect, scope, thread);
    }

    private static Object withoutMock(SiteCall call, Scope scope) {
        Site site = call.site();
        Object object = scope.objectFor(site, call.receiver(), site.isAtPointcut());
        Trace.line(site, object);
        if (object != null) {
            return object;
        }
        if (scope.substitutes().at(site.key()) == null) {
            scope.noteRealCall(site, call.receiver());
            ScopeHolder.noteUnmockedCall(scope, site.key(), call.receiver());
        }
        return SubstitutedCall.beneath(Unfinished.UNMOCKED, call, scope);
    }

    private static @Nullable Object withMock(
            LiveMock live, SiteCall arrived, Object aspect, Scope scope, ThreadState thread) {
        Site site = arrived.site();
        Mock mock = live.mock();
        if (StubArguments.areEvaluatedFor(mock, scope, thread) || EnumTables.areBeingFilledBy(mock.member())) {
            return SubstitutedCall.beneath(Unfinished.UNMOCKED, arrived, scope);
        }
        RecordedCall call = new RecordedCall(arrived.receiver(), mock.member().asWritten(arrived.arguments()));
        Activation current = Activation.innermostOf(mock, thread.activation);
        if (current != null && current.continuesAt(site, call.target(), aspect)) {
            return current.site() == null || current.site() == site
                    ? SubstitutedCall.beneath(Unfinished.UNMOCKED, arrived, scope)
                    : new Interception(mock, call, Outcome.REAL, site, aspect);
        }
        Trace.line(site, live.facade());
        LiveMock.OwnExecute override = live.override();
        if (override != null) {
            try {
                return override.execute(call.arguments());
            } catch (Throwable thrown) {
                throw Failures.undeclared(thrown);
            }
        }
        Outcome outcome = Interception.accept(mock, call, site, thread, scope.isStrict());
        if (outcome instanceof Outcome.Return fixed) {
            call.returned(fixed.value());
            return fixed.value();
        }
        return SubstitutedCall.beneath(new Interception(mock, call, outcome, site, aspect), arrived, scope);
    }
}
