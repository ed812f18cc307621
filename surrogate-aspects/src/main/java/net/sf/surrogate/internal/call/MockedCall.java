package net.sf.surrogate.internal.call;

import java.util.Objects;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.Decision;
import net.sf.surrogate.internal.mock.LiveCall;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.IncomingCall;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** One call that a mock has taken, from producing its outcome to recording its result. */
final class MockedCall implements PendingCall, LiveCall {
    private final Decision decision;
    private final Mock mock;
    private final RecordedCall recorded;
    private final Outcome outcome;
    private final @Nullable IncomingCall incoming;
    private final @Nullable Object aspect;
    private @Nullable RealCode real;
    private @Nullable Activation outerOfRealCode;
    private @Nullable AssertionError thrownByRealCode;

    /** The failure that the mock itself has for this call, if it has one. */
    private @Nullable Throwable ownFailure;

    /**
     * Makes a call whose outcome is decided. The incoming call and the aspect are null for one that came through
     * {@code MockMethod.execute}.
     */
    MockedCall(Decision decision, RecordedCall recorded, @Nullable IncomingCall incoming, @Nullable Object aspect) {
        this.decision = decision;
        this.mock = decision.answering();
        this.recorded = recorded;
        this.outcome = Objects.requireNonNull(decision.outcome());
        this.incoming = incoming;
        this.aspect = aspect;
        if (outcome instanceof Outcome.Fail failing) {
            ownFailure = failing.failure();
        }
    }

    @Override
    public boolean startRealCode() {
        if (!(outcome instanceof Outcome.CallReal)) {
            return false;
        }
        recorded.cameFrom(RecordedCall.Source.REAL_CODE);
        outerOfRealCode = activateRealCode(ThreadCalls.current());
        return true;
    }

    @Override
    public @Nullable Object realCodeReturned(@Nullable Object result) {
        ThreadCalls.current().activation = outerOfRealCode;
        decision.returned(recorded, result);
        return result;
    }

    @Override
    public RuntimeException realCodeThrew(Throwable thrown) {
        ThreadCalls.current().activation = outerOfRealCode;
        throw endWith(explained(thrown));
    }

    @Override
    public @Nullable Object finish(@Nullable RealCode realCode) {
        real = realCode;
        ThreadCalls thread = ThreadCalls.current();
        Activation outer = thread.activation;
        if (outcome instanceof Outcome.Compute) {
            // Within the user's answer, the mocked member is real.
            thread.activation = new Activation(decision.takers(), recorded.target(), null, null, outer);
        }
        try {
            return endWithResult(outcome.produce(this));
        } catch (Throwable thrown) {
            throw endWith(thrown);
        } finally {
            thread.activation = outer;
        }
    }

    private @Nullable Object endWithResult(@Nullable Object produced) {
        Object result = outcome instanceof Outcome.Compute ? checked(produced) : produced;
        decision.returned(recorded, result);
        return result;
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private @Nullable Object checked(@Nullable Object result) {
        if (mock.member().resultType() == void.class) {
            return null;
        }
        try {
            return MocksOff.during(() -> mock.member().asResult(result));
        } catch (IllegalArgumentException unfit) {
            throw remembered(Failures.badState("An answer gave a wrong result. " + unfit.getMessage()));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private RuntimeException endWith(Throwable thrown) {
        if (outcome instanceof Outcome.Compute && thrown instanceof AssertionError && thrown != thrownByRealCode) {
            // An assertion in an answer is an expectation, which the code under test may swallow.
            remembered(thrown);
        }
        ThreadCalls thread = ThreadCalls.current();
        if (thrown == ownFailure || thrown == thread.lastFailureOfMock) {
            thread.lastFailureOfMock = thrown;
            mock.recordFailure(recorded, thrown);
        } else {
            recorded.threw(thrown);
        }
        throw Failures.undeclared(thrown);
    }

    private <T extends Throwable> T remembered(T failure) {
        ownFailure = failure;
        return mock.remembered().remember(failure);
    }

    @Override
    public MockedMember member() {
        return mock.member();
    }

    @Override
    public RecordedCall recorded() {
        return recorded;
    }

    @Override
    public @Nullable Object callReal() throws Throwable {
        if (real == null) {
            throw noRealCode("it was reached through MockMethod.execute, as from your own advice", null);
        }
        ThreadCalls thread = ThreadCalls.current();
        Activation outer = activateRealCode(thread);
        try {
            return real.run();
        } catch (AssertionError failed) {
            thrownByRealCode = failed;
            throw failed;
        } catch (AbstractMethodError missing) {
            throw explained(missing);
        } finally {
            thread.activation = outer;
        }
    }

    /** Notes that the real code is about to run, and returns the activation that it lies within. */
    private @Nullable Activation activateRealCode(ThreadCalls thread) {
        Activation outer = thread.activation;
        Site site = Objects.requireNonNull(incoming).site();
        thread.activation = new Activation(decision.takers(), recorded.target(), site, aspect, outer);
        return outer;
    }

    private Throwable explained(Throwable ofRealCode) {
        if (ofRealCode instanceof AbstractMethodError && mock.member().isAbstract()) {
            return noRealCode("its receiver does not implement it", ofRealCode);
        }
        return ofRealCode;
    }

    private IllegalStateException noRealCode(String reason, @Nullable Throwable cause) {
        String kind = mock.member().isAbstract() ? "the abstract method " : "";
        return remembered(Failures.badState(
                "callReal has no real code to run for " + kind + mock.member() + ", because " + reason
                        + ". Give the mock a result instead, with willReturn(..) or willAnswer(..).",
                cause));
    }

    @Override
    public @Nullable Object emptyResult() {
        MockedMember member = mock.member();
        Object replacement = incoming == null || !member.isConstructor() ? null : incoming.replacement();
        if (replacement != null) {
            return replacement;
        }
        recorded.cameFrom(RecordedCall.Source.NOTHING);
        if (member.isConstructor()) {
            return EmptyValues.blank(member.resultType());
        }
        return incoming == null ? EmptyValues.of(member.resultType()) : incoming.emptyResultOf(member);
    }
}
