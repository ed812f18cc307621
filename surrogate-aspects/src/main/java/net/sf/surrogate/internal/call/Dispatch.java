package net.sf.surrogate.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.member.ObjectType;
import net.sf.surrogate.internal.mock.Decision;
import net.sf.surrogate.internal.mock.LinkObject;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.mock.Standing;
import net.sf.surrogate.internal.mock.Takers;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.scope.LiveMock;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.scope.Substitute;
import net.sf.surrogate.internal.site.JoinPointSites;
import net.sf.surrogate.internal.site.LiveMockCounts;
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
        } else {
            call = IncomingCall.of(JoinPointSites.at(part), state, CurrentScope.get());
        }
        if (call.site().resumesCoroutine(call.arguments())) {
            return PendingCall.REAL;
        }
        ObjectMocks object = ObjectMocks.of(call.receiver());
        MockedMember ofObject =
                object == null ? null : object.memberAt(call.site(), Objects.requireNonNull(call.receiver()));
        if (object != null && ofObject != null) {
            return onMockObject(object, ofObject, call.in(object.scopeOfCallIn(call.scope())), aspect);
        }
        if (MocksOff.isInEffect()) {
            return overSubstitute(PendingCall.REAL, call);
        }
        List<LiveMock> live = call.scope().mocksFor(call.site(), call.receiver(), false);
        return live.isEmpty() ? withoutMock(call) : withMocks(live, call, aspect);
    }

    /** Lets a mock object's own mock take the call, before the test's mocks of that member. The real code is no fallback. */
    private static PendingCall onMockObject(ObjectMocks object, MockedMember member, IncomingCall call, Object aspect) {
        boolean isOfEveryObject = ObjectType.isOfEveryObject(member.executable());
        if (!object.isLive() && !isOfEveryObject && call.scope().isOfRunningTest()) {
            call.scope().usage().noteCallOfEndedObject(object.toString(), call.ownFrames());
        }
        if (!object.isLive() || (isOfEveryObject && MocksOff.isInEffect())) {
            return real -> call.emptyResultOf(member);
        }
        List<LiveMock> live = call.scope().mocksFor(call.site(), call.receiver(), false);
        Mock own = object.takerOf(member, call.scope(), !live.isEmpty());
        if (own == null) {
            return real -> call.emptyResultOf(member);
        }
        live.add(0, LiveMock.ofObject(own));
        return withMocks(live, call, aspect);
    }

    private static PendingCall withoutMock(IncomingCall call) {
        Object replacement = call.replacement();
        Trace.line(call.site(), replacement);
        if (replacement != null) {
            return real -> replacement;
        }
        noteRealCall(call);
        return overSubstitute(PendingCall.REAL, call);
    }

    private static void noteRealCall(IncomingCall call) {
        if (call.substitute() == null) {
            call.scope().noteRealCall(call.site(), call.receiver());
            RunningScopes.noteRealCall(call.scope(), call.site().key(), call.receiver());
        }
    }

    private static PendingCall withMocks(List<LiveMock> live, IncomingCall call, Object aspect) {
        MockedMember member = live.get(0).mock().member();
        if (EnumTables.areBeingFilledBy(member)) {
            return overSubstitute(PendingCall.REAL, call);
        }
        ThreadCalls thread = ThreadCalls.current();
        RecordedCall recorded = new RecordedCall(call.receiver(), member.asWritten(call.arguments()));
        List<Mock> takers = new ArrayList<>(live.size());
        LiveMock overriding = null;
        Activation continued = null;
        boolean isOnMockObject = live.get(0).mock().standing() == Standing.OF_OBJECT;
        for (LiveMock each : live) {
            Activation underWay = Activation.innermostOf(each.mock(), thread.activation);
            // A mock object has no real code for an answer to fall back on, so there such a call is a new one.
            if (underWay != null
                    && !(isOnMockObject && underWay.site() == null)
                    && underWay.continuesAt(call.site(), call.receiver(), aspect)) {
                continued = underWay;
            } else if (each.override() != null) {
                overriding = each;
            } else {
                takers.add(each.mock());
            }
        }
        if (overriding != null) {
            return withOwnExecute(overriding, takers, recorded, call, aspect);
        }
        if (continued != null && takers.isEmpty()) {
            return continuing(continued, recorded, call, aspect);
        }
        Decision decision = decide(takers, recorded, call);
        if (decision.outcome() == null) {
            decision = decision.with(withoutOutcome(decision, recorded, call, thread));
        }
        return carryOut(decision, recorded, call, aspect);
    }

    private static PendingCall continuing(
            Activation underWay, RecordedCall recorded, IncomingCall call, Object aspect) {
        if (underWay.site() == null || underWay.site() == call.site()) {
            return overSubstitute(PendingCall.REAL, call);
        }
        Decision real = new Decision(underWay.mocks(), underWay.mocks().get(0), Outcome.REAL);
        return new MockedCall(real, recorded, call, aspect);
    }

    /** Lets the mocks count the call, unless the test makes it only to write a call or a stub's value, or in a matcher. */
    private static Decision decide(List<Mock> mocks, RecordedCall recorded, IncomingCall call) {
        ThreadCalls thread = ThreadCalls.current();
        Takers takers = new Takers(mocks, recorded);
        Trace.line(call.site(), mocks.get(0));
        boolean isForMatcher = mocks.get(0).standing() == Standing.OF_OBJECT && MocksOff.isInEffect();
        if (thread.writing || isForMatcher || StubArguments.areEvaluatedFor(mocks, thread)) {
            return takers.peek();
        }
        return takers.accept(call.ownFrames(), call.scope().isStrict());
    }

    /**
     * Returns what a call does that no mock has an outcome for. In a stub's value it is real, but a declared
     * constructor's blank instance is a value that tests use.
     */
    private static Outcome withoutOutcome(
            Decision decision, RecordedCall recorded, IncomingCall call, ThreadCalls thread) {
        Mock mock = decision.answering();
        boolean inStubsValue = StubArguments.areEvaluatedFor(decision.takers(), thread);
        if (!mock.standing().onlyWatches()) {
            boolean isOnMockObject = decision.takers().get(0).standing() == Standing.OF_OBJECT;
            if (inStubsValue && !mock.member().isConstructor() && !isOnMockObject) {
                return Outcome.REAL;
            }
            Object ofChain = LinkObject.givenBy(decision.takers(), recorded);
            return ofChain == null ? Outcome.NOTHING : new Outcome.Return(ofChain);
        }
        Object replacement = inStubsValue ? null : call.replacement();
        if (replacement != null) {
            return new Outcome.Return(replacement);
        }
        if (mock.standing() == Standing.RECORDING) {
            noteRealCall(call);
        }
        return Outcome.REAL;
    }

    private static PendingCall carryOut(Decision decision, RecordedCall recorded, IncomingCall call, Object aspect) {
        if (decision.outcome() instanceof Outcome.Return fixed) {
            decision.returned(recorded, fixed.value());
            return real -> fixed.value();
        }
        return overSubstitute(new MockedCall(decision, recorded, call, aspect), call);
    }

    /** Leaves the call to a mock's own {@code execute} method, unless a mock that watches it has an outcome. */
    private static PendingCall withOwnExecute(
            LiveMock overriding, List<Mock> watching, RecordedCall recorded, IncomingCall call, Object aspect) {
        Decision decision = watching.isEmpty() ? null : decide(watching, recorded, call);
        if (decision != null && decision.outcome() != null) {
            return carryOut(decision, recorded, call, aspect);
        }
        Trace.line(call.site(), overriding.mock());
        return real -> {
            Object result = execute(Objects.requireNonNull(overriding.override()), recorded);
            if (decision != null) {
                decision.returned(recorded, result);
            }
            return result;
        };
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
