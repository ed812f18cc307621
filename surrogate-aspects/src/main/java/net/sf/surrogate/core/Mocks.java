package net.sf.surrogate.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.io.MockedEnvironment;
import net.sf.surrogate.internal.member.GroupMembers;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.objects.MockObjects;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.DeclaredMocks;
import net.sf.surrogate.internal.threads.CurrentScope;
import net.sf.surrogate.internal.written.WrittenRule;
import org.jspecify.annotations.Nullable;

/**
 * Makes mocks in the test's own code. They are the test's as annotated ones are: one for each member, reset and
 * verified with it. One that is made in {@code @BeforeAll} acts like a static field. Each method refuses to work
 * outside a test that has the extension or the rule.
 */
// The compiler tells the overloads apart by the lambda's shape and result.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public final class Mocks {
    private Mocks() {}

    /**
     * Starts a rule for calls like the one that the lambda ends in: on that receiver, with those arguments. That call
     * is not made, and its arguments may be {@link Args#anyValue}, {@link Args#valueMatching} or Mockito's matchers.
     *
     * <p>A chain such as {@code new File(name).delete()} applies to the objects that the code gets from the same calls.
     * An earlier link is run once now, unless it is a {@code new}, has a matcher, or follows such a link.
     *
     * <p>If the test has no mock of the member, it gets one that records the other calls and leaves them as they were.
     *
     * @param <T> the result
     * @param call the lambda, or a method reference
     * @return the rule
     */
    public static <T extends @Nullable Object> CallStub<T> whenCalled(WrittenCall.Value0<T> call) {
        return ruleFor(call);
    }

    /**
     * Starts a rule for calls like the one that the lambda ends in, where that method is void.
     *
     * @param call the lambda, or a method reference
     * @param none nothing; it lets the form with a result win where both would do
     * @return the rule
     */
    public static CallStub<Void> whenCalled(WrittenCall.Void0 call, Void... none) {
        return ruleFor(call);
    }

    /**
     * Starts a rule for any receiver and arguments of a void method with one parameter.
     *
     * @param <A> the first parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <A extends @Nullable Object> CallStub<Void> whenCalled(WrittenCall.Void1<A> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a member with one parameter.
     *
     * @param <A> the first parameter
     * @param <T> the result
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <A extends @Nullable Object, T extends @Nullable Object> CallStub<T> whenCalled(
            WrittenCall.Value1<A, T> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a void method with two parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <A extends @Nullable Object, B extends @Nullable Object> CallStub<Void> whenCalled(
            WrittenCall.Void2<A, B> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a member with two parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <T> the result
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, T extends @Nullable Object>
            CallStub<T> whenCalled(WrittenCall.Value2<A, B, T> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a void method with three parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
            CallStub<Void> whenCalled(WrittenCall.Void3<A, B, C> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a member with three parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <T> the result
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    T extends @Nullable Object>
            CallStub<T> whenCalled(WrittenCall.Value3<A, B, C, T> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a void method with four parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <D> the fourth parameter
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object>
            CallStub<Void> whenCalled(WrittenCall.Void4<A, B, C, D> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Starts a rule for any receiver and arguments of a member with four parameters.
     *
     * @param <A> the first parameter
     * @param <B> the second parameter
     * @param <C> the third parameter
     * @param <D> the fourth parameter
     * @param <T> the result
     * @param reference a static or unbound method reference
     * @param none nothing; it lets a reference without parameters win
     * @return the rule
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    T extends @Nullable Object>
            CallStub<T> whenCalled(WrittenCall.Value4<A, B, C, D, T> reference, Void... none) {
        return ruleFor(reference);
    }

    /**
     * Mocks every static method that a class declares, as {@code @MockAllOf(staticOnly = true)} does.
     *
     * @param type the class
     * @return the group
     */
    public static MockGroup mockStaticMethods(Class<?> type) {
        DeclaredMocks declared = CurrentScope.get().declared();
        List<MockedMember> members = GroupMembers.of(Failures.required(type, "the class to mock"), "*", true, false);
        Guard.requireWoven(members);
        return new DeclaredGroup("The group of " + Values.nameOf(type), type, declared.declareGroup(members));
    }

    /**
     * Mocks one method or constructor by name, as {@code @MockMethodOf} does.
     *
     * @param type the class that declares or inherits it
     * @param name its name, or {@code "<init>"}
     * @param parameterTypes none for a unique name, or for the overload without parameters
     * @return the mock
     */
    public static MockMethod mockMethod(Class<?> type, String name, Class<?>... parameterTypes) {
        DeclaredMocks declared = CurrentScope.get().declared();
        MockedMember member = MemberLookup.findForMockMethod(
                type, name, Arrays.asList(Failures.required(parameterTypes, "a list of parameter types")));
        Guard.requireWoven(member);
        return (MockMethod) declared.declare(member).facade();
    }

    /**
     * Makes an object of any class or interface, on which no constructor has run. Each of its methods is a mock with no
     * outcome, to stub with {@link #whenCalled}. Other instances stay real, and once the test has ended it does nothing.
     *
     * @param <T> the type
     * @param type anything but {@code String}, {@code Class}, a box, an array or an enum
     * @return the mock object
     */
    public static <T> T mockObject(Class<T> type) {
        Object object = MockObjects.makeIn(CurrentScope.get(), Failures.required(type, "the type to mock"));
        return type.cast(object);
    }

    /**
     * Sets an environment variable until the test ends, for the project, its libraries, the JDK and child processes.
     *
     * @param name the variable's name
     * @param value its value; null unsets it
     */
    public static void mockEnv(String name, @Nullable String value) {
        MockedEnvironment.setIn(
                CurrentScope.get(), Collections.singletonMap(Failures.required(name, "a variable's name"), value));
    }

    private static <T extends @Nullable Object> CallStub<T> ruleFor(WrittenCall lambda) {
        return new CallStub<>(WrittenRule.add(lambda));
    }
}
