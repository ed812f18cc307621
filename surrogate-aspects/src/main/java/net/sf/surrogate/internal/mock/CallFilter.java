package net.sf.surrogate.internal.mock;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a rule or an assertion is about. Null stands for any receiver, or any arguments.
 *
 * @param receiver the object itself, a {@link Matcher} for it, or the {@link LinkResults} that it is among
 */
public record CallFilter(
        @Nullable Object receiver, @Nullable ArgumentList arguments) {
    public static final CallFilter ALL = new CallFilter(null, null);

    public CallFilter given(MockedMember member, @Nullable Object @Nullable [] args) {
        if (arguments != null) {
            throw Failures.badState("These calls of " + member + " are already narrowed to " + arguments
                    + ". Start again from the mock for other arguments.");
        }
        return new CallFilter(receiver, ArgumentList.of(member, args));
    }

    public CallFilter on(MockedMember member, @Nullable Object target) {
        if (!member.hasReceiver()) {
            String kind = member.isConstructor() ? "a constructor" : "static";
            throw Failures.badState(member + " is " + kind
                    + ", so it has no receiver. Leave out on(..), or narrow by arguments with given(..).");
        }
        if (receiver != null) {
            throw Failures.badState(
                    "This rule of " + member + " already has a receiver. Start again from the mock for another one.");
        }
        if (target instanceof LinkResults) {
            return new CallFilter(target, arguments);
        }
        Matcher matcher = Matcher.behind(target);
        if (matcher == null) {
            requireReceiver(member, target);
            return new CallFilter(target, arguments);
        }
        if (!matcher.suits(member.type())) {
            throw cannotReceive(matcher.toString(), member);
        }
        return new CallFilter(matcher, arguments);
    }

    /** Refuses an object that no call of the member's mock can have as its receiver. */
    public static void requireReceiver(MockedMember member, @Nullable Object target) {
        if (target == null || !member.type().isInstance(target)) {
            throw cannotReceive(Values.describeWithType(target), member);
        }
        if (isHiddenByProxy(member, target)) {
            String type = Values.nameOf(member.type());
            throw Failures.badArgument("The receiver of " + member + " is a Spring proxy that does not tell which"
                    + " object it stands for, as a scoped or lazy bean's does not. Name that object, or any receiver:"
                    + " anyValue(" + type + ".class) in a written call, and anyOfType(" + type + ".class) in on(..).");
        }
    }

    /**
     * Tells whether the object is a proxy whose calls of the member reach the mock with an unknown receiver. They do
     * not where the mock is reached at the call, or in the proxy itself.
     */
    public static boolean isHiddenByProxy(MockedMember member, Object target) {
        Executable method = member.executable();
        boolean seesProxy = member.isAbstract()
                || method.getDeclaringClass().isInterface()
                || Hierarchy.isJdk(method.getDeclaringClass())
                || Modifier.isFinal(method.getModifiers());
        return !seesProxy && SpringProxies.hasUnknownTarget(target);
    }

    private static IllegalArgumentException cannotReceive(String target, MockedMember member) {
        return Failures.badArgument(target + " cannot receive " + member + ". Give on(..) an instance of "
                + Values.nameOf(member.type()) + ".");
    }

    boolean accepts(RecordedCall call) {
        return acceptsReceiver(call.target()) && (arguments == null || arguments.matches(call));
    }

    boolean acceptsReceiver(@Nullable Object target) {
        if (receiver == null) {
            return true;
        }
        if (receiver instanceof Matcher matcher) {
            return matcher.test(target);
        }
        if (receiver instanceof LinkResults results) {
            return target != null && results.contains(target);
        }
        return areOneReceiver(receiver, target);
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean areOneReceiver(@Nullable Object one, @Nullable Object other) {
        return one == other
                || (one != null && other != null && SpringProxies.targetOf(one) == SpringProxies.targetOf(other));
    }

    /** Tells whether the filter is for certain objects, and not for all that meet a condition. */
    boolean namesReceivers() {
        return receiver != null && !(receiver instanceof Matcher);
    }

    boolean hasCaptor() {
        return (receiver instanceof LinkResults results && results.hasCaptor())
                || (receiver instanceof Matcher matcher && matcher.isCaptor())
                || (arguments != null && arguments.hasCaptor());
    }

    /** Shows a call that it accepted to the captors among its matchers. */
    void capture(RecordedCall call) {
        if (receiver instanceof LinkResults results) {
            results.captureFor(call);
        } else if (receiver instanceof Matcher matcher) {
            matcher.capture(call.target());
        }
        if (arguments != null) {
            arguments.capture(call.arguments);
        }
    }

    boolean acceptsAll() {
        return receiver == null && arguments == null;
    }

    /** Tells whether the filter may turn a call down. If not, its calls can be counted without having been kept. */
    boolean needsCalls() {
        return receiver != null || (arguments != null && !arguments.matchesAll());
    }

    /** Says why the call does not pass this filter. The text is empty when it does. */
    String difference(RecordedCall call) {
        if (!acceptsReceiver(call.target())) {
            return "on another receiver";
        }
        return arguments == null ? "" : arguments.difference(call);
    }

    /** Describes the filter, for example as ' with ("a", 1)', to follow "was called 2 times". */
    @Override
    public String toString() {
        String with = arguments == null ? "" : " with " + arguments;
        if (receiver instanceof LinkResults results) {
            return with + " on " + results;
        }
        return receiver == null ? with : " on " + Values.describe(receiver) + with;
    }
}
