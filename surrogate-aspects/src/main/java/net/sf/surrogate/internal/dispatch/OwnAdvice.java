package net.sf.surrogate.internal.dispatch;

import java.util.Arrays;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Activation;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.site.Site;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.ConstructorSignature;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** Dispatch for a user's own advice, which asks for a mock and then executes it with the arguments alone. */
public final class OwnAdvice {
    private OwnAdvice() {}

    public static @Nullable Facade<Mock> mockAt(JoinPoint point) {
        Site site = siteOf(point);
        ThreadState thread = ScopeHolder.thread();
        Object receiver = receiverOf(point);
        LiveMock live = thread.unmocked ? null : ScopeHolder.current(thread).mockFor(site, receiver, true);
        if (live == null) {
            return null;
        }
        Activation current = Activation.innermostOf(live.mock(), thread.activation);
        return current != null && current.continuesAt(site, receiver, null) ? null : live.facade();
    }

    public static @Nullable Object objectAt(JoinPoint point) {
        Site site = siteOf(point);
        return ScopeHolder.thread().unmocked ? null : ScopeHolder.current().objectFor(site, receiverOf(point), true);
    }

    public static @Nullable Object execute(Mock mock, @Nullable Object @Nullable [] given) throws Throwable {
        MockedMember member = mock.member();
        @Nullable Object[] args = given == null ? new Object[0] : given;
        int count = member.parameterTypes().size();
        if (args.length != count && args.length != count + member.hiddenParameters()) {
            throw Failures.badArgument(member + " takes " + Values.counted(count, "argument") + ", but got "
                    + args.length + ". Pass the join point's own arguments.");
        }
        if (mock.needsReceiver()) {
            throw mock.remembered()
                    .remember(Failures.badState("on(..) cannot be used for " + member + ", because MockMethod.execute"
                            + " is not told the receiver. Add the member to mockPointcut(), or leave out on(..)."));
        }
        RecordedCall call =
                new RecordedCall(null, Arrays.copyOfRange(args, args.length - count, args.length, Object[].class));
        Outcome outcome = Interception.accept(
                mock, call, null, ScopeHolder.thread(), ScopeHolder.current().isStrict());
        return new Interception(mock, call, outcome, null, null).finish(null, null);
    }

    private static Site siteOf(JoinPoint point) {
        Object signature = Failures.required(point, "a join point").getSignature();
        if (!(signature instanceof MethodSignature || signature instanceof ConstructorSignature)) {
            throw Failures.badArgument(
                    point + " is neither a method nor a constructor. Use a call(..) or execution(..) pointcut.");
        }
        return JoinPointSites.at(point.getStaticPart());
    }

    private static @Nullable Object receiverOf(JoinPoint point) {
        return point.getSignature() instanceof MethodSignature ? point.getTarget() : null;
    }
}
