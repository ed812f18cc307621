package net.sf.surrogate.junit5;

import net.sf.surrogate.core.ArgMatcher;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.WrittenCall;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.written.WrittenSelection;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;

/** AssertJ's entry points, and those for mocks. One static import of {@code assertThat} serves both. */
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"}) // as in Mocks
public class SurrogateAssertions extends Assertions {
    /** Lets a project's own entry point extend this one. */
    protected SurrogateAssertions() {}

    /**
     * Starts assertions on the calls that a mock has had.
     *
     * @param actual the mock
     * @return the assertions
     */
    public static MockMethodAssert assertThat(MockMethod actual) {
        return new MockMethodAssert(actual);
    }

    /**
     * Starts assertions on the calls that a group's mocks have had.
     *
     * @param actual the group
     * @return the assertions
     */
    public static MockGroupAssert assertThat(MockGroup actual) {
        return new MockGroupAssert(actual);
    }

    /**
     * Starts assertions on the calls of all the methods of a mock object.
     *
     * @param mockObject an object from {@link MockObject} or {@link net.sf.surrogate.core.Mocks#mockObject}
     * @return the assertions
     */
    public static MockGroupAssert assertThatCallsOn(Object mockObject) {
        ObjectMocks mocks = ObjectMocks.of(mockObject);
        if (mocks == null) {
            throw Failures.badArgument(
                    MocksOff.during(() -> Values.describeWithType(mockObject))
                            + " is no mock object of Surrogate's, so its calls"
                            + " were not recorded. Make one with @MockObject or mockObject(..), or spy on a real one with @MockAllOf and onlyOn(..).");
        }
        Object group = Facades.newGroup(mocks.toString(), mocks.type().base(), mocks.allMocks(CurrentScope.get()));
        return new MockGroupAssert((MockGroup) group);
    }

    /**
     * Starts assertions on the calls that are like the one that the lambda ends in: on that receiver, with those
     * arguments. The lambda is written as for {@link net.sf.surrogate.core.Mocks#whenCalled}.
     *
     * @param call the lambda, or a method reference
     * @return the assertions
     * @throws IllegalStateException if the test has no mock that would have recorded such a call
     */
    public static MockMethodAssert assertThatCall(WrittenCall.Void0 call) {
        return assertionsOn(call);
    }

    /**
     * Starts assertions on the calls that are like the one that the lambda ends in, where that gives a value.
     *
     * @param call the lambda, or a method reference
     * @param none nothing; it lets the other form win where both would do
     * @return the assertions
     */
    public static MockMethodAssert assertThatCall(WrittenCall.Value0<?> call, Void... none) {
        return assertionsOn(call);
    }

    /**
     * Starts assertions on all calls of a member with one parameter.
     *
     * @param <A> the first parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the assertions
     */
    public static <A extends @Nullable Object> MockMethodAssert assertThatCall(
            WrittenCall.Void1<A> reference, Void... none) {
        return assertionsOn(reference);
    }

    /**
     * Starts assertions on all calls of a member with two parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the assertions
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> MockMethodAssert assertThatCall(
            WrittenCall.Void2<A, B> reference, Void... none) {
        return assertionsOn(reference);
    }

    /**
     * Starts assertions on all calls of a member with three parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the assertions
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            MockMethodAssert assertThatCall(WrittenCall.Void3<A, B, C> reference, Void... none) {
        return assertionsOn(reference);
    }

    /**
     * Starts assertions on all calls of a member with four parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <D> the fourth parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the assertions
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            MockMethodAssert assertThatCall(WrittenCall.Void4<A, B, C, D> reference, Void... none) {
        return assertionsOn(reference);
    }

    private static MockMethodAssert assertionsOn(WrittenCall lambda) {
        return new MockMethodAssert(WrittenSelection.of(lambda));
    }

    /**
     * Matches an argument by AssertJ's recursive comparison, so that it needs no {@code equals}.
     *
     * @param expected an object with the expected field values
     * @return the matcher
     */
    public static ArgMatcher sameFieldsAs(@Nullable Object expected) {
        Class<?> type = expected != null && expected.getClass().isArray() ? expected.getClass() : Object.class;
        Matcher matcher =
                new Matcher(type, new SameFields(expected), () -> "<same fields as " + Values.describe(expected) + ">");
        return Args.matching(Object.class, matcher);
    }
}
