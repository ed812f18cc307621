package net.sf.surrogate.junit5;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.internal.mock.CallQuery;
import net.sf.surrogate.internal.mock.CallSelection;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Waiting;
import net.sf.surrogate.internal.report.Failures;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Assertions on the calls that a mock has had so far. Arguments are given as for {@code given}. */
public final class MockMethodAssert extends AbstractAssert<MockMethodAssert, MockMethod> {
    /** The calls of a written call, or those that {@code withArgs} has chosen. It is null for all of the mock's. */
    private final @Nullable CallSelection selection;

    private final Waiting waiting;

    MockMethodAssert(MockMethod actual) {
        this(actual, null, Waiting.NONE);
    }

    MockMethodAssert(CallSelection selection) {
        this((MockMethod) selection.mock().facade(), selection, Waiting.NONE);
    }

    private MockMethodAssert(MockMethod actual, @Nullable CallSelection selection, Waiting waiting) {
        super(actual, MockMethodAssert.class);
        this.selection = selection;
        this.waiting = waiting;
    }

    /**
     * Lets the one assertion that follows wait for another thread. It passes as soon as it holds. One that only further
     * calls can break, such as {@link #wasNeverCalled}, watches for the whole time. The time is real under any clock.
     *
     * @param limit how long to wait at most
     * @return the waiting assertions
     */
    public MockMethodAssert within(Duration limit) {
        return with(selection, new Waiting(limit));
    }

    /**
     * Narrows the assertions that follow to calls with these arguments, until the next {@code withArgs}.
     *
     * @param args a value or a matcher for each parameter
     * @return the narrowed assertions
     */
    public MockMethodAssert withArgs(@Nullable Object @Nullable ... args) {
        CallSelection calls = calls();
        return with(MocksOff.during(() -> calls.withArguments(args)), waiting);
    }

    /**
     * Asserts at least one call.
     *
     * @return these assertions
     */
    public MockMethodAssert wasCalled() {
        return wasCalledAtLeast(1);
    }

    /**
     * Asserts an exact number of calls.
     *
     * @param times the number
     * @return these assertions
     */
    public MockMethodAssert wasCalledTimes(int times) {
        return check(calls -> calls.hasCount(Count.exactly(times), waiting));
    }

    /**
     * Asserts this many calls or more.
     *
     * @param times the lower bound
     * @return these assertions
     */
    public MockMethodAssert wasCalledAtLeast(int times) {
        return check(calls -> calls.hasCount(Count.atLeast(times), waiting));
    }

    /**
     * Asserts this many calls or fewer.
     *
     * @param times the upper bound
     * @return these assertions
     */
    public MockMethodAssert wasCalledAtMost(int times) {
        return check(calls -> calls.hasCount(Count.atMost(times), waiting));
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
        return withoutWaiting();
    }

    /**
     * Asserts that both mocks were called, and that this one's last call came before the other's first.
     *
     * @param other the later mock
     * @return these assertions
     */
    public MockMethodAssert wasCalledBefore(MockMethod other) {
        return precedes(CallSelection.of(mockOf(Failures.required(other, "the other mock"))));
    }

    /**
     * Asserts that both sets of calls were made, and that the last of these came before the first of the others. They may be
     * calls of one member.
     *
     * @param other the later calls, as {@code assertThatCall} or {@code withArgs} gives them
     * @param none nothing; it lets the other form win where both would do
     * @return these assertions
     */
    public MockMethodAssert wasCalledBefore(MockMethodAssert other, Void... none) {
        return precedes(Failures.required(other, "the other calls").calls());
    }

    private MockMethodAssert precedes(CallSelection later) {
        return check(calls -> waiting.untilYes(calls.mock(), () -> calls.precedes(later), () -> false));
    }

    /**
     * Asserts that an earlier assertion or an expectation covers every call of the mock, whatever its arguments.
     *
     * @return these assertions
     */
    public MockMethodAssert hadNoOtherCalls() {
        return check(calls -> waiting.whileYes(calls.mock(), calls::hasNoOtherCalls));
    }

    private MockMethodAssert check(Function<CallQuery, Optional<AssertionFailedError>> question) {
        CallQuery query = new CallQuery(calls());
        AssertionFailures.report(info, MocksOff.during(() -> question.apply(query)));
        return withoutWaiting();
    }

    private CallSelection calls() {
        isNotNull();
        return selection == null ? CallSelection.of(mockOf(actual)) : selection;
    }

    private MockMethodAssert withoutWaiting() {
        return waiting.limit().isZero() ? this : with(selection, Waiting.NONE);
    }

    private MockMethodAssert with(@Nullable CallSelection calls, Waiting wait) {
        MockMethodAssert next = new MockMethodAssert(actual, calls, wait);
        next.info.description(info.description());
        try {
            next.info.overridingErrorMessage(info::overridingErrorMessage);
        } catch (NoSuchMethodError beforeAssertJ317) {
            next.info.overridingErrorMessage(info.overridingErrorMessage());
        }
        return next;
    }

    private static Mock mockOf(MockMethod method) {
        return Facades.mocksBehind(method).get(0);
    }
}
