package net.sf.surrogate.internal.written;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.LastCalls;
import net.sf.surrogate.internal.bytecode.Origins;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.scope.Scope;
import net.sf.surrogate.internal.threads.CurrentScope;
import org.jspecify.annotations.Nullable;

/** Follows a lambda or method reference, through what compilers put in between, to the member that it calls. */
public final class CallReader {
    private final Class<?> lambdaClass;
    private Class<?> owner;
    private Executable member;
    private List<Operand> operands = new ArrayList<>();

    private CallReader(Object lambda) throws ReflectiveOperationException {
        lambdaClass = lambda.getClass();
        LambdaParts parts = LambdaParts.of(lambda);
        if (parts != null) {
            owner = load(parts.owner(), lambdaClass);
            member = CalledMembers.resolve(owner, parts.name(), parts.descriptor());
            for (Object captured : parts.captured()) {
                operands.add(Operand.of(captured));
            }
            if (operands.isEmpty() && hasReceiver()) {
                // An inherited method is named on its declarer, and the type that the test wrote is only here.
                Class<?> written = MethodType.fromMethodDescriptorString(
                                parts.writtenType(), lambdaClass.getClassLoader())
                        .parameterType(0);
                if (owner.isAssignableFrom(written)) {
                    owner = written;
                }
            }
        } else {
            // Kotlin compiles a method reference into an ordinary class, and a user may write such a class too.
            owner = lambdaClass;
            member = Hierarchy.methods(lambdaClass, method -> method.getName().matches("call|run"))
                    .get(0);
            operands.add(Operand.of(lambda));
        }
        int taken = hasReceiver() ? 1 : 0;
        while (operands.size() < member.getParameterCount() + taken) {
            int index = operands.size() - taken;
            Class<?> type = index < 0 ? owner : member.getParameterTypes()[index];
            operands.add(new Operand(EmptyValues.of(type), Matcher.ANY, null));
        }
    }

    /**
     * Reads the call that a lambda ends in. It evaluates the arguments, and never makes the call. Mockito is left with
     * no matcher, whatever happens.
     */
    public static ReadCall read(Object lambda) {
        List<Matcher> early = MockitoMatchers.take();
        Failures.required(lambda, "a lambda that makes the call");
        if (!early.isEmpty()) {
            throw Failures.badState("A matcher of Mockito's, " + early.get(0) + ", was made outside the lambda and is"
                    + " left over. Write it inside the lambda, as an argument of the call.");
        }
        try {
            CallReader reader = new CallReader(lambda);
            while (reader.isInBetween()) {
                reader.follow();
            }
            return new ReadCall(reader.owner, reader.member, reader.operands);
        } catch (NoSuchMethodException | ClassNotFoundException unresolved) {
            throw Failures.badArgument("The lambda ends in a call that cannot be mocked (" + unresolved.getMessage()
                    + "). Mock the method of yours that makes it.");
        } catch (ReflectiveOperationException failure) {
            throw Failures.unwrapped(failure);
        }
    }

    /**
     * Returns the scope of this thread's test. It refuses a thread that works for none, and then leaves Mockito with no
     * matcher.
     */
    public static Scope scopeOfTest() {
        Scope scope = CurrentScope.get();
        try {
            scope.declared();
        } catch (IllegalStateException noTest) {
            MockitoMatchers.take();
            throw noTest;
        }
        return scope;
    }

    private boolean hasReceiver() {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }

    private boolean isInBetween() {
        return LastCalls.isInBetween(member.getName(), member.getModifiers())
                || (owner == lambdaClass && member.getName().matches("call|run"));
    }

    private void follow() throws ReflectiveOperationException {
        List<Operand> given = new ArrayList<>(operands);
        if (member instanceof Constructor) {
            given.add(0, Operand.of(null));
        }
        @Nullable Object[] parameters = new Object[given.size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = given.get(i).value();
        }
        LambdaBody body = HostClass.of(member.getDeclaringClass()).bodyOf(member);
        List<Matcher> written = new ArrayList<>(0);
        CapturedOperands captured = WrittenMatchers.during(body, parameters, written);
        LambdaBody.LastCall last = body.reachedBy(captured);
        owner = load(last.call().owner(), member.getDeclaringClass());
        member = CalledMembers.resolve(owner, last.call().name(), last.call().descriptor());
        Set<Integer> passedOn = new HashSet<>();
        operands = operandsOf(captured.operands, last.origins(), given, passedOn, member.isVarArgs());

        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).matcher() != null && !passedOn.contains(i)) {
                throw Failures.badArgument(
                        "A parameter of the lambda stands for any value, so it must be passed to " + memberName()
                                + " as it is. For a condition, write a lambda without parameters, and valueMatching(..).");
            }
        }
        if (!written.isEmpty()) {
            WrittenMatchers.place(written, operands, last.origins(), memberName());
        }
    }

    private String memberName() {
        return Values.nameOf(owner) + "." + Hierarchy.nameOf(member);
    }

    private static List<Operand> operandsOf(
            @Nullable Object[] values,
            List<Origins.Origin> origins,
            List<Operand> given,
            Set<Integer> passedOn,
            boolean varargs) {
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Origins.Origin origin = origins.get(i);
            Operand parameter = origin.parameter() < 0 ? Operand.of(null) : given.get(origin.parameter());
            passedOn.add(origin.parameter());
            if (parameter.matcher() != null || parameter.elements() != null) {
                operands.add(parameter);
            } else if (varargs && i == values.length - 1 && isSpread(values[i], origin)) {
                @Nullable Object[] elements = new Object[origin.elements().size()];
                for (int element = 0; element < elements.length; element++) {
                    elements[element] = Array.get(values[i], element);
                }
                operands.add(
                        new Operand(values[i], null, operandsOf(elements, origin.elements(), given, passedOn, false)));
            } else {
                operands.add(Operand.of(values[i]));
            }
        }
        return operands;
    }

    private static boolean isSpread(@Nullable Object array, Origins.Origin origin) {
        return array != null
                && !origin.elements().isEmpty()
                && Array.getLength(array) == origin.elements().size();
    }

    private static Class<?> load(String name, Class<?> from) throws ClassNotFoundException {
        return Class.forName(name.replace('/', '.'), false, from.getClassLoader());
    }
}
