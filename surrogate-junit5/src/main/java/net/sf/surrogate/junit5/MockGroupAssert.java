package net.sf.surrogate.junit5;

import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.internal.mock.CallQuery;
import net.sf.surrogate.internal.mock.CallSelection;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.GroupCalls;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import org.assertj.core.api.AbstractAssert;
import org.opentest4j.AssertionFailedError;

/** Assertions on the calls that a group's mocks have had so far. */
public final class MockGroupAssert extends AbstractAssert<MockGroupAssert, MockGroup> {

    MockGroupAssert(MockGroup actual) {
        super(actual, MockGroupAssert.class);
    }

    /**
     * Asserts at least one call, of any member.
     *
     * @return these assertions
     */
    public MockGroupAssert wasCalled() {
        return hasCount(Count.atLeast(1));
    }

    /**
     * Asserts the number of calls of all the members together.
     *
     * @param times the number
     * @return these assertions
     */
    public MockGroupAssert wasCalledTimes(int times) {
        return hasCount(Count.exactly(times));
    }

    /**
     * Asserts that no member was called.
     *
     * @return these assertions
     */
    public MockGroupAssert wasNeverCalled() {
        return wasCalledTimes(0);
    }

    private MockGroupAssert hasCount(Count expected) {
        isNotNull();
        GroupCalls calls = new GroupCalls(Facades.mocksBehind(actual));
        AssertionFailures.report(info, MocksOff.during(() -> calls.hasCount(expected, actual.toString())));
        return this;
    }

    /**
     * Asserts that an earlier assertion or an expectation covers every call of every member.
     *
     * @return these assertions
     */
    public MockGroupAssert hadNoOtherCalls() {
        isNotNull();
        String problems = MocksOff.during(() -> Facades.mocksBehind(actual).stream()
                .filter(mock -> !mock.isOutsideGroup())
                .map(mock -> new CallQuery(CallSelection.of(mock)).hasNoOtherCalls())
                .filter(Optional::isPresent)
                .map(Optional::get)
                .map(AssertionFailedError::getMessage)
                .collect(Collectors.joining("\n")));
        if (!problems.isEmpty()) {
            AssertionFailures.report(info, Optional.of(Failures.broken(problems)));
        }
        return this;
    }
}
