package net.sf.surrogate.internal.written;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.ObjectMocks;
import net.sf.surrogate.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * One call that a lambda describes. Its receiver may be the result of another, which makes a chain.
 *
 * @param number its place among the links that reading the lambda has met
 * @param receiver null for a static method or a constructor
 * @param valueClass the Kotlin value class that the source has as its result, where the JVM has the underlying type
 */
record Link(
        int number,
        MockedMember member,
        @Nullable Operand receiver,
        List<Operand> arguments,
        @Nullable Class<?> valueClass) {

    /** Makes the link of a call that takes these operands from the stack. */
    static Link of(int number, Class<?> owner, Executable executable, List<Operand> operands) {
        if (executable instanceof Constructor && owner.isAnonymousClass()) {
            throw Failures.badArgument("The lambda makes an object of an anonymous class, which no other code can make."
                    + " Write the call on anyValue(Type.class), or name a class that has a name.");
        }
        MockedMember member = MemberLookup.mockable(owner, executable);
        if (member.name().equals("invoke")
                && member.hasReceiver()
                && isPropertyReference(operands.get(0).value())) {
            throw Failures.badArgument("A reference to a Kotlin property does not show its getter. Read the property in"
                    + " a lambda, as in whenCalled { till.total }.");
        }
        Operand receiver = member.hasReceiver() ? operands.get(0) : null;
        int first = member.hasReceiver() ? 1 : member.hiddenParameters();
        List<Operand> arguments =
                operands.subList(first, first + member.parameterTypes().size());
        for (Operand argument : arguments) {
            if (argument instanceof Operand.Result result && result.value() == null) {
                throw Failures.badArgument(
                        "The lambda passes the result of " + result.link().member() + " to " + member
                                + " as Surrogate cannot follow. Put it in a variable before the lambda.");
            }
        }
        return new Link(number, member, receiver, arguments, null);
    }

    private static boolean isPropertyReference(@Nullable Object object) {
        return object != null
                && Hierarchy.of(object.getClass()).stream()
                        .anyMatch(type -> type.getName().equals("kotlin.reflect.KProperty"));
    }

    Link returning(Class<?> boxed) {
        return new Link(number, member, receiver, arguments, boxed);
    }

    /** Returns the link whose result is this one's receiver, or null if the chain starts here. */
    @Nullable
    Link previous() {
        return receiver instanceof Operand.Result result ? result.link() : null;
    }

    /** Returns the receiver that the call had as it was written. It is null where none is known, as for a matcher. */
    @Nullable
    Object knownReceiver() {
        return receiver == null || receiver.hasMatcher() ? null : receiver.value();
    }

    /** Returns the arguments that are values, with the elements of an array in its place. */
    List<Operand.Value> values() {
        List<Operand.Value> values = new ArrayList<>();
        for (Operand argument : arguments) {
            for (Operand each : argument instanceof Operand.Spread array ? array.elements() : Lists.of(argument)) {
                if (each instanceof Operand.Value value) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    /** Returns the member of its receiver that it calls, if that is a mock object. Otherwise it returns null. */
    @Nullable
    MockedMember memberOfMockObject() {
        Object object = knownReceiver();
        ObjectMocks mocks = ObjectMocks.of(object);
        return mocks == null ? null : mocks.memberAt(Site.ofCall(member), Objects.requireNonNull(object));
    }

    boolean hasMatcherAmongArguments() {
        return arguments.stream().anyMatch(Operand::hasMatcher);
    }

    /** Tells whether its receiver is a mock of Mockito's, whose own answer leaves no way to a mock of Surrogate's. */
    boolean isAnsweredByMockito() {
        Object object = knownReceiver();
        return object != null
                && !member.isAbstract()
                && !Hierarchy.isJdk(member.executable().getDeclaringClass())
                && MockitoProbe.isMock(object)
                && !MockitoProbe.isSpy(object);
    }
}
