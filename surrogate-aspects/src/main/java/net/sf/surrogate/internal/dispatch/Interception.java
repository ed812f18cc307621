package net.sf.surrogate.internal.dispatch;

import java.lang.reflect.Modifier;
import java.util.function.Function;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.mock.LiveCall;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.Outcome;
import net.sf.surrogate.internal.mock.RecordedCall;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Activation;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.internal.scope.ThreadState;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** One call that a mock has taken, from its outcome to recording its result. */
final class Interception extends Unfinished implements LiveCall {
    private final Mock mock;
    private final RecordedCall call;
    private final Outcome outcome;
    private final @Nullable Site site;
    private final @Nullable Object aspect;
    private @Nullable Function<@Nullable Object, @Nullable Object> real;
    private @Nullable Object operands;
    private @Nullable AssertionError thrownByReal;
    private @Nullable Activation outerOfRealCode;

    /** The last two are null for a call that came through {@code MockMethod.execute}. */
    Interception(Mock mock, RecordedCall call, Outcome outcome, @Nullable Site site, @Nullable Object aspect) {
        this.mock = mock;
        this.call = call;
        this.outcome = outcome;
        this.site = site;
        this.aspect = aspect;
    }

    /** Has the mock count and record the call, and pick its outcome. */
    static Outcome accept(Mock mock, RecordedCall call, @Nullable Site site, ThreadState thread, boolean strict) {
        Outcome outcome;
        boolean before = thread.unmocked;
        thread.unmocked = true;
        try {
            int ownFrames = site != null && site.kind() == Site.Kind.EXECUTION ? 1 : 0;
            boolean mayRepeat =
                    site != null && site.allowsRepeats() && !mock.member().isEnumValues();
            outcome = mock.accept(call, ownFrames, strict, mayRepeat ? site : null);
        } finally {
            thread.unmocked = before;
        }
        if (site != null && site.isInOtherLoader()) {
            call.releaseCallersClasses();
        }
        return outcome;
    }

    @Override
    public boolean beginsWithRealCode() {
        if (outcome instanceof Outcome.CallReal) {
            outerOfRealCode = activate();
            return true;
        }
        return false;
    }

    @Override
    public @Nullable Object realCodeReturned(@Nullable Object result) {
        ScopeHolder.thread().activation = outerOfRealCode;
        call.returned(result);
        return super.realCodeReturned(result);
    }

    @Override
    public RuntimeException realCodeThrew(Throwable thrown) {
        ScopeHolder.thread().activation = outerOfRealCode;
        Throwable shown = explained(thrown);
        call.threw(shown);
        throw super.realCodeThrew(shown);
    }

    @Override
    public @Nullable Object finish(
            @Nullable Function<@Nullable Object, @Nullable Object> real, @Nullable Object operands) {
        this.real = real;
        this.operands = operands;
        ThreadState thread = ScopeHolder.thread();
        Activation outer = thread.activation;
        if (outcome instanceof Outcome.Compute) {
            thread.activation = new Activation(mock, call.target(), null, null, outer);
        }
        try {
            return ended(outcome.produce(this));
        } catch (Throwable thrown) {
            throw failed(thrown);
        } finally {
            thread.activation = outer;
        }
    }

    private @Nullable Object ended(@Nullable Object produced) {
        Object result = outcome instanceof Outcome.Compute ? checked(produced) : produced;
        call.returned(result);
        return result;
    }

    private RuntimeException failed(Throwable thrown) {
        if (outcome instanceof Outcome.Compute && thrown instanceof AssertionError && thrown != thrownByReal) {
            // An assertion in an answer is an expectation, which the code under test may swallow.
            mock.remembered().remember(thrown);
        }
        call.threw(thrown);
        throw Failures.undeclared(thrown);
    }

    @Override
    public RecordedCall recorded() {
        return call;
    }

    @Override
    public @Nullable Object callReal() throws Throwable {
        if (real == null) {
            throw noRealCode("it was reached through MockMethod.execute, as from your own advice", null);
        }
        ThreadState thread = ScopeHolder.thread();
        Activation outer = activate();
        try {
            return real.apply(operands);
        } catch (AssertionError failed) {
            thrownByReal = failed;
            throw failed;
        } catch (AbstractMethodError missing) {
            throw explained(missing);
        } finally {
            thread.passingGate = 0;
            thread.activation = outer;
        }
    }

    /** Notes that the real code is about to run, and returns the activation that it lies within. */
    private @Nullable Activation activate() {
        ThreadState thread = ScopeHolder.thread();
        Activation outer = thread.activation;
        thread.activation = new Activation(mock, call.target(), site, aspect, outer);
        return outer;
    }

    private Throwable explained(Throwable ofRealCode) {
        return ofRealCode instanceof AbstractMethodError && isAbstract()
                ? noRealCode("its receiver does not implement it", ofRealCode)
                : ofRealCode;
    }

    private boolean isAbstract() {
        return Modifier.isAbstract(mock.member().executable().getModifiers());
    }

    private IllegalStateException noRealCode(String reason, @Nullable Throwable cause) {
        return mock.remembered()
                .remember(Failures.badState(
                        "callReal has no real code to run for " + (isAbstract() ? "the abstract method " : "")
                                + mock.member() + ", because " + reason
                                + ". Give the mock a result instead, with willReturn(..) or willAnswer(..).",
                        cause));
    }

    @SuppressWarnings("NullAway") // it does not see that the work's result type is nullable
    private @Nullable Object checked(@Nullable Object result) {
        if (mock.member().resultType() == void.class) {
            return null;
        }
        try {
            return ScopeHolder.unmocked(() -> mock.member().asResult(result));
        } catch (IllegalArgumentException unfit) {
            throw mock.remembered().remember(Failures.badState("An answer gave a wrong result. " + unfit.getMessage()));
        }
    }

    @Override
    public @Nullable Object mockObject() {
        return site == null ? null : ScopeHolder.current().objectFor(site, call.target(), site.isAtPointcut());
    }

    @Override
    public @Nullable Object emptyResult() {
        Class<?> type = mock.member().resultType();
        if (mock.member().isConstructor()) {
            Object object = mockObject();
            return object != null ? object : EmptyValues.blank(type);
        }
        // An override may have narrowed the return type.
        return EmptyValues.of(site != null && type.isAssignableFrom(site.resultType()) ? site.resultType() : type);
    }
}
