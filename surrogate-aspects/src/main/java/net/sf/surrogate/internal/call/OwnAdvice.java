package net.sf.surrogate.internal.call;

import java.util.Arrays;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Decision;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.mock.Takers;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.site.Site;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.reflect.ConstructorSignature;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** Dispatches the calls of a user's own advice, which asks for a mock and then executes it with the arguments alone. */
public final class OwnAdvice {
    private OwnAdvice() {}

    public static @Nullable Mock mockAt(JoinPoint point) {
        Site site = siteOf(point);
        Object receiver = receiverOf(point);
        if (MocksOff.isInEffect()) {
            return null;
        }
        for (LiveMock live : CurrentScope.get().mocksFor(site, receiver, true)) {
            if (live.mock().standing() != Standing.RECORDING) {
                Activation underWay = Activation.innermostOf(live.mock(), ThreadCalls.current().activation);
                return underWay != null && underWay.continuesAt(site, receiver, null) ? null : live.mock();
            }
        }
        return null;
    }

    public static @Nullable Object objectAt(JoinPoint point) {
        Site site = siteOf(point);
        return MocksOff.isInEffect() ? null : CurrentScope.get().replacementAt(site, receiverOf(point), true);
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
        boolean strict = CurrentScope.get().isStrict();
        Takers takers = new Takers(Lists.of(mock), call);
        Decision decision = ThreadCalls.current().writing ? takers.peek() : takers.accept(0, strict);
        if (decision.outcome() == null) {
            decision = decision.with(mock.standing().onlyWatches() ? Outcome.REAL : Outcome.NOTHING);
        }
        return new MockedCall(decision, call, null, null).finish(null);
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
