package net.sf.surrogate.junit5;

import java.util.Optional;
import java.util.function.Function;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.mock.CallFilter;
import net.sf.surrogate.internal.mock.CallQuery;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Models;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ScopeHolder;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Assertions on the calls that a mock has had so far. Arguments are given as for {@code given}. */
public final class MockMethodAssert extends AbstractAssert<MockMethodAssert, MockMethod> {
    private final CallFilter filter;

    MockMethodAssert(MockMethod actual) {
        this(actual, CallFilter.ALL);
    }

    private MockMethodAssert(MockMethod actual, CallFilter filter) {
        super(actual, MockMethodAssert.class);
        this.filter = filter;
    }

    /**
     * Narrows the assertions that follow to calls with these arguments, until the next {@code withArgs}.
     *
     * @param args a value or a matcher for each parameter
     * @return the narrowed assertions
     */
    public MockMethodAssert withArgs(@Nullable Object @Nullable ... args) {
        isNotNull();
        MockMethodAssert narrowed = new MockMethodAssert(
                actual,
                ScopeHolder.unmocked(
                        () -> CallFilter.ALL.given(Models.of(actual).member(), args)));
        narrowed.info.description(info.description());
        narrowed.info.overridingErrorMessage(info::overridingErrorMessage);
        return narrowed;
    }

    /**
     * Asserts at least one call.
     *
     * @return these assertions
     */
    public MockMethodAssert wasCalled() {
        return check(calls -> calls.hasCount(Count.atLeast(1)));
    }

    /**
     * Asserts an exact number of calls.
     *
     * @param times the number
     * @return these assertions
     */
    public MockMethodAssert wasCalledTimes(int times) {
        return check(calls -> calls.hasCount(Count.exactly(times)));
    }

    /**
     * Asserts that there was no call.
     *
     * @return these assertions
     */
    public MockMethodAssert wasNeverCalled() {
        return wasCalledTimes(0);
    }

    /**
     * Asserts at least one call with these arguments.
     *
     * @param args a value or a matcher for each parameter
     * @return these assertions, not narrowed
     */
    public MockMethodAssert wasCalledWith(@Nullable Object @Nullable ... args) {
        withArgs(args).wasCalled();
        return this;
    }

    /**
     * Asserts that both mocks were called, and that this one's last call came before the other's first.
     *
     * @param other the later mock
     * @return these assertions
     */
    public MockMethodAssert wasCalledBefore(MockMethod other) {
        return check(calls -> calls.precedes(Models.of(Failures.required(other, "the other mock"))));
    }

    /**
     * Asserts that an earlier assertion or an expectation covers every call of the mock, whatever its arguments.
     *
     * @return these assertions
     */
    public MockMethodAssert hadNoOtherCalls() {
        return check(CallQuery::hasNoOtherCalls);
    }

    private MockMethodAssert check(Function<CallQuery, Optional<AssertionFailedError>> question) {
        isNotNull();
        AssertionFailures.report(
                info, ScopeHolder.unmocked(() -> question.apply(new CallQuery(Models.of(actual), filter))));
        return this;
    }
}
