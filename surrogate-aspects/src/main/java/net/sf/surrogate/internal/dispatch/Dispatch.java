package net.sf.surrogate.internal.dispatch;

import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Activation;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.site.LiveMockCount;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.site.Sites;
import org.aspectj.lang.JoinPoint;
import org.jspecify.annotations.Nullable;

/** Takes a call from a woven site to the current test's mock, its mock object, or the real code. */
public final class Dispatch {
    /** The advised call or execution itself. It may throw anything, undeclared. */
    public interface RealCode {
        @Nullable
        Object run();
    }

    /** Marks the aspect whose pointcut is derived from the tests. Every other one is hand-written. */
    public interface Derived {}

    private Dispatch() {}

    /** The test that every woven site makes. The part is null while a build-time woven class awaits its initialiser. */
    public static boolean isLive(JoinPoint.@Nullable StaticPart part) {
        return LiveMockCount.isAny() && part != null && Sites.at(part).isMockedAnywhere();
    }

    /** Whether a {@code new} of this type may be replaced, in which case it must not initialise the type. */
    public static boolean mayReplaceNew(Class<?> type) {
        return LiveMockCount.isAny() && LiveMockCount.ofConstructors(type).exists();
    }

    public static @Nullable Object call(
            Object aspect, JoinPoint.StaticPart part, @Nullable Object[] state, RealCode real) {
        Site site = Sites.at(part);
        ThreadState thread = ScopeHolder.thread();
        boolean handWritten = !(aspect instanceof Derived);
        if (thread.unmocked || (handWritten && site.isBridge()) || site.isResumedBy(state)) {
            return real.run();
        }
        Scope scope = ScopeHolder.current(thread);
        Object receiver = site.receiverIn(state);
        LiveMock live = scope.mockFor(site, receiver, false);
        if (live == null) {
            Object object = scope.objectFor(site, receiver, handWritten);
            Trace.line(site, object);
            if (object != null) {
                return object;
            }
            scope.noteRealCall(site, receiver);
            ScopeHolder.noteUnmockedCall(scope, site.count(), receiver);
            return real.run();
        }
        Mock mock = live.mock();
        RecordedCall call = new RecordedCall(receiver, site.argumentsIn(state, mock.member()));

        Interception interception = new Interception(mock, call, site, aspect, real);
        Activation current = Activation.innermostOf(mock, thread.activation);
        try {
            if (current != null && current.continuesAt(site, receiver, aspect)) {
                return current.site() == null || current.site() == site ? real.run() : interception.callReal();
            }
            Trace.line(site, live.facade());
            LiveMock.OwnExecute override = live.override();
            return override == null ? interception.run(thread, scope.isStrict()) : override.execute(call.arguments());
        } catch (Throwable thrown) {
            throw Failures.undeclared(thrown);
        }
    }
}
