package net.sf.surrogate.internal.written;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.sf.surrogate.internal.bytecode.CallInstruction;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.call.Writing;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.mockito.MockitoMatcher;
import net.sf.surrogate.internal.mockito.MockitoProbe;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Follows a lambda or method reference, through what compilers put in between, to the links that it describes. */
final class CallReader {
    private static final int NO_LINK = -1;

    private final Object lambda;
    private final LinkValues values;

    /** The number of the link at which this reading ends early, or {@link #NO_LINK}. */
    private final int stop;

    private int links;

    private CallReader(Object lambda, LinkValues values, int stop) {
        this.lambda = lambda;
        this.values = values;
        this.stop = stop;
    }

    /**
     * Reads the link that a lambda ends in. It evaluates the arguments, and never makes that call. Mockito is left with
     * no matcher, whatever happens.
     *
     * @param values their scope is this thread's, which must be a test's or a class's
     */
    static Link read(Object lambda, LinkValues values) {
        List<MockitoMatcher> early = MockitoProbe.takeMatchers();
        values.scope().declared();
        Failures.required(lambda, "a lambda that makes the call");
        if (!early.isEmpty()) {
            throw Failures.badState("A matcher of Mockito's, " + early.get(0) + ", was made outside the lambda and is"
                    + " left over. Write it inside the lambda, as an argument of the call.");
        }
        return new CallReader(lambda, values, NO_LINK).read();
    }

    /** Evaluates the lambda once more, as far as one of its links, and returns that link as it is then. */
    static Link again(Object lambda, LinkValues values, Link link) {
        return new CallReader(lambda, values, link.number()).read();
    }

    private Link read() {
        boolean wasWriting = Writing.begin();
        try {
            LambdaParts parts = LambdaParts.of(lambda);
            return parts == null ? readClass() : readLambda(parts);
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        } finally {
            Writing.end(wasWriting);
        }
    }

    private Link readLambda(LambdaParts parts) {
        Class<?> owner = CalledMembers.load(parts.owner(), lambda.getClass());
        Executable member = CalledMembers.resolve(owner, parts.name(), parts.descriptor());
        if (parts.captured().isEmpty() && hasReceiver(member)) {
            // An inherited method is named on its declarer, and the type that the test wrote is only here.
            Class<?> written = MethodType.fromMethodDescriptorString(
                            parts.writtenType(), lambda.getClass().getClassLoader())
                    .parameterType(0);
            if (owner.isAssignableFrom(written)) {
                owner = written;
            }
        }
        return start(owner, member, parts.captured());
    }

    /** Reads an object of an ordinary class. Kotlin compiles a method reference into one, and a user may write one too. */
    private Link readClass() {
        Class<?> type = lambda.getClass();
        Method function = Stream.of(type.getMethods())
                .filter(method ->
                        method.getName().equals("call") || method.getName().equals("run"))
                .min(Comparator.comparing(Method::isBridge))
                .orElseThrow(LambdaBody::doesNotEndInACall);
        return start(type, function, Lists.of(lambda));
    }

    /** Follows the lambda's own method. Each operand that it has not captured stands for any value. */
    private Link start(Class<?> owner, Executable member, List<? extends @Nullable Object> captured) {
        List<Class<?>> types = new ArrayList<>(Lists.of(member.getParameterTypes()));
        if (hasReceiver(member)) {
            types.add(0, owner);
        }
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            if (i < captured.size()) {
                operands.add(new Operand.Value(captured.get(i), Operand.Making.READ));
            } else {
                operands.add(new Operand.Matching(EmptyValues.of(types.get(i)), Matcher.ANY, null));
            }
        }
        return follow(owner, member, operands);
    }

    /** Returns the link that a call in the code of a class comes to. */
    Link follow(CallInstruction call, Class<?> caller, List<Operand> operands) {
        Class<?> owner = CalledMembers.load(call.owner(), caller);
        return follow(owner, CalledMembers.resolve(owner, call.name(), call.descriptor()), operands);
    }

    private Link follow(Class<?> owner, Executable member, List<Operand> operands) {
        boolean isInBetween = LastCalls.isInBetween(member.getName(), member.getModifiers())
                || (owner == lambda.getClass() && LastCalls.isFunction(member.getName()));
        if (!isInBetween) {
            return Link.of(links++, owner, member, operands);
        }
        List<Operand> given = new ArrayList<>(operands);
        if (member instanceof Constructor) {
            given.add(0, new Operand.Value(null, Operand.Making.READ));
        }
        return new BodyRun(this, member, given).run();
    }

    boolean stopsAt(Link link) {
        return link.number() == stop;
    }

    LinkValues values() {
        return values;
    }

    private static boolean hasReceiver(Executable member) {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }
}
