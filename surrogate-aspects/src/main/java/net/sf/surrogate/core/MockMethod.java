package net.sf.surrogate.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.call.OwnAdvice;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mock.ArgumentList;
import net.sf.surrogate.internal.mock.Count;
import net.sf.surrogate.internal.mock.Facades;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.mock.Verification;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/**
 * A mock of one method or constructor. Get one from {@code @MockMethodOf}, or make one and pass it to
 * {@link SurrogateManager#addMockMethod}. It is safe to use from many threads.
 *
 * <p>Without an outcome it does nothing, and returns zero, false, null, or an empty optional, collection or stream. A
 * constructor's mock then yields the test's {@code @SurrogateMock} object of that type, or else an instance on which no
 * constructor ran. The classic methods ({@code add...},
 * {@code setExpectedCalls}) and those of {@link CallRule} act on one state, and mix freely.
 */
public class MockMethod implements CallRule, SurrogateManager.MockExecutor {
    static {
        Facades.install(new CoreFacades());
    }

    final Mock mock;
    private final RuleBuilder allCalls;

    /**
     * Mocks the only method of a name. Private and inherited methods count.
     *
     * @param theClass the class that has the method
     * @param method its name
     * @throws NoSuchMethodException if there is none
     * @throws IllegalArgumentException if the name is overloaded
     */
    public MockMethod(Class<?> theClass, String method) throws NoSuchMethodException {
        this(MemberLookup.find(theClass, method, null, MemberLookup.Syntax.CONSTRUCTOR_CALL));
    }

    /**
     * Mocks one overload of a method.
     *
     * @param theClass the class that has the method
     * @param method its name
     * @param parameterTypes its parameter types; null for none
     * @throws NoSuchMethodException if there is none
     */
    public MockMethod(Class<?> theClass, String method, Class<?> @Nullable ... parameterTypes)
            throws NoSuchMethodException {
        this(MemberLookup.find(theClass, method, listed(parameterTypes), MemberLookup.Syntax.CONSTRUCTOR_CALL));
    }

    /**
     * Mocks a constructor.
     *
     * @param theClass the class that is instantiated
     * @param parameterTypes the constructor's parameter types as in the source; null for none
     * @throws NoSuchMethodException if there is no such constructor
     */
    public MockMethod(Class<?> theClass, Class<?> @Nullable ... parameterTypes) throws NoSuchMethodException {
        this(theClass, MockedMember.CONSTRUCTOR, parameterTypes);
    }

    @SuppressWarnings("this-escape") // the mock only keeps the reference
    MockMethod(MockedMember member) {
        mock = new Mock(member, this);
        allCalls = new RuleBuilder(mock.general());
    }

    private static List<Class<?>> listed(Class<?> @Nullable [] parameterTypes) {
        return parameterTypes == null ? Lists.of() : Arrays.asList(parameterTypes);
    }

    /**
     * Queues a result. The last outcome repeats; one that is added after the queue ran out comes next.
     *
     * @param o the result
     * @throws IllegalArgumentException if the member is void, or cannot return this value
     */
    public void addReturnValue(@Nullable Object o) {
        allCalls.thenReturn(o);
    }

    /**
     * Queues a throw, in turn with the results.
     *
     * @param arg what to throw, whether the member declares it or not
     */
    public void addThrowableReturnValue(Throwable arg) {
        allCalls.thenThrow(arg);
    }

    /**
     * Queues the arguments that the next unchecked call must have. Calls beyond the queue are not checked.
     *
     * @param args a value or an {@link ArgMatcher} for each parameter
     * @throws IllegalArgumentException if their number or types do not fit the member
     */
    public void addExpectedParameters(@Nullable Object @Nullable ... args) {
        mock.expectArguments(allCalls.checked(() -> ArgumentList.of(mock.member(), args)));
        CurrentScope.get().noteStubbed(mock);
    }

    /**
     * Expects an exact number of calls, in place of any count that this mock itself expected before.
     *
     * @param expectedCalls the number
     */
    public void setExpectedCalls(int expectedCalls) {
        allCalls.expect(Count.exactly(expectedCalls), true);
    }

    /**
     * Makes one call of this mock, as a user's own advice does. It has no receiver and no real code.
     *
     * @param args the call's arguments
     * @return the outcome's result
     * @throws Throwable the outcome's throwable, or the failure of an expectation
     */
    @Override
    public @Nullable Object execute(@Nullable Object @Nullable [] args) throws Throwable {
        return OwnAdvice.execute(mock, args);
    }

    /**
     * Throws the first failure that a call met, or else that of the first count that is not met. The extension does
     * this when the test ends.
     */
    public void verify() {
        List<Throwable> failures = MocksOff.during(() -> Verification.failuresOf(mock, false, Sets.of()));
        if (!failures.isEmpty()) {
            throw Failures.undeclared(failures.get(0));
        }
    }

    /** Forgets all rules, outcomes, expectations, calls and failures. The mock stays registered. */
    public void reset() {
        mock.reset();
    }

    /**
     * Forgets the calls so far, for {@link #calls} and later assertions. Stubs stay, and expectations go on counting.
     */
    public void clearCalls() {
        mock.clearHistory();
    }

    /**
     * Mocks only the body that the mocked type has. An override runs, and its {@code super} call gets the mock.
     *
     * @return this mock
     * @throws IllegalStateException if the method is abstract
     */
    public MockMethod exceptOverrides() {
        mock.spareOverrides();
        return this;
    }

    /**
     * Returns the calls so far, oldest first. A mock keeps its first 100,000.
     *
     * @return an unmodifiable snapshot
     */
    public List<Call> calls() {
        return mock.historyForTest().kept().stream()
                .<Call>map(call -> new CallView(mock.member(), call))
                .collect(Collectors.toList());
    }

    @Override
    public CallRule given(@Nullable Object @Nullable ... args) {
        return allCalls.given(args);
    }

    @Override
    public CallRule on(Object receiver) {
        return allCalls.on(receiver);
    }

    @Override
    public Stubbing willReturn(@Nullable Object value) {
        return allCalls.willReturn(value);
    }

    @Override
    public Stubbing willReturn(@Nullable Object first, @Nullable Object second, @Nullable Object @Nullable ... more) {
        return allCalls.willReturn(first, second, more);
    }

    @Override
    public Stubbing willThrow(Throwable thrown) {
        return allCalls.willThrow(thrown);
    }

    @Override
    public Stubbing willAnswer(Answer answer) {
        return allCalls.willAnswer(answer);
    }

    @Override
    public Stubbing willDo(Action action) {
        return allCalls.willDo(action);
    }

    @Override
    public Stubbing willCallReal() {
        return allCalls.willCallReal();
    }

    @Override
    public Stubbing willDoNothing() {
        return allCalls.willDoNothing();
    }

    @Override
    public CallRule expectCalls(int calls) {
        return allCalls.expectCalls(calls);
    }

    @Override
    public CallRule expectAtLeast(int calls) {
        return allCalls.expectAtLeast(calls);
    }

    @Override
    public CallRule expectAtMost(int calls) {
        return allCalls.expectAtMost(calls);
    }

    @Override
    public CallRule expectNoCalls() {
        return allCalls.expectNoCalls();
    }

    /**
     * Names the mocked member.
     *
     * @return the {@code toString} of its {@code Method} or {@code Constructor}
     */
    @Override
    public String toString() {
        return mock.member().executable().toString();
    }
}
