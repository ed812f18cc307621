package net.sf.surrogate.internal.mock;

import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a rule or an assertion is about. Null stands for any receiver, or any arguments.
 *
 * @param receiver the object itself, or a {@link Matcher} for it
 */
public record CallFilter(
        @Nullable Object receiver, @Nullable ArgumentList arguments) {
    public static final CallFilter ALL = new CallFilter(null, null);

    public CallFilter given(MockedMember member, @Nullable Object @Nullable [] args) {
        if (arguments != null) {
            throw Failures.badState("These calls of " + member + " are already narrowed to " + arguments
                    + ". Start again from the mock for other arguments.");
        }
        return new CallFilter(receiver, new ArgumentList(member, args));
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
        Matcher matcher = Matcher.behind(target);
        if (matcher == null) {
            if (!member.type().isInstance(target)) {
                throw cannotReceive(Values.describeWithType(target), member);
            }
            return new CallFilter(target, arguments);
        }
        if (!matcher.suits(member.type())) {
            throw cannotReceive(matcher.toString(), member);
        }
        return new CallFilter(matcher, arguments);
    }

    private static IllegalArgumentException cannotReceive(String target, MockedMember member) {
        return Failures.badArgument(target + " cannot receive " + member + ". Give on(..) an instance of "
                + Values.nameOf(member.type()) + ".");
    }

    boolean accepts(RecordedCall call) {
        return acceptsReceiver(call.target()) && (arguments == null || arguments.matches(call));
    }

    @SuppressWarnings("ReferenceEquality")
    boolean acceptsReceiver(@Nullable Object target) {
        return receiver == null || receiver == target || (receiver instanceof Matcher matcher && matcher.test(target));
    }

    /** Shows a call that it accepted to the captors among its matchers. */
    void capture(RecordedCall call) {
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
        String on = receiver == null ? "" : " on " + Values.describe(receiver);
        String with = arguments == null ? "" : " with " + arguments;
        return on + with;
    }
}
