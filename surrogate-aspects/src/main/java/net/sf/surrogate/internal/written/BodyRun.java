package net.sf.surrogate.internal.written;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.sf.surrogate.internal.mock.Matcher;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** One run of a body. It turns each link that the body reaches into a {@link Link}, and runs those that may be run. */
final class BodyRun {
    private final CallReader reader;
    private final Executable body;

    /** The body's parameters, with the receiver. */
    private final List<Operand> given;

    private final Set<Integer> passedOn = new HashSet<>();
    private final WrittenMatchers matchers = new WrittenMatchers();

    /** The results of the links so far, by their makers. */
    private final Map<AbstractInsnNode, Operand.Result> results = new HashMap<>();

    private final NewObjects created;

    private @Nullable Link last;

    BodyRun(CallReader reader, Executable body, List<Operand> given) {
        this.reader = reader;
        this.body = body;
        this.given = given;
        created = new NewObjects(body.getDeclaringClass());
    }

    /** Runs the body, and returns the link that it ends in. */
    Link run() {
        @Nullable Object[] parameters = new Object[given.size()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = given.get(i).value();
        }
        LambdaBody code = HostClass.of(body.getDeclaringClass()).bodyOf(body);
        try {
            matchers.during(() -> code.run(this, parameters));
        } catch (RuntimeException failure) {
            throw explained(failure);
        }
        if (last == null) {
            throw LambdaBody.doesNotEndInACall();
        }
        return last;
    }

    /** Returns the refusal for a failure that a matcher has caused, and any other failure as it is. */
    private RuntimeException explained(RuntimeException failure) {
        boolean hasMatcher = !matchers.isEmpty() || given.stream().anyMatch(Operand::hasMatcher);
        if (hasMatcher && failure instanceof NullPointerException) {
            return Failures.badArgument(
                    "The lambda met a null, which is what a matcher gives in place of an object. For a primitive write"
                            + " anyInt() and the like, or anyValue(int.class), and pass a matcher straight to the call."
                            + " For a Kotlin value class, put the matcher inside it, as in Id(anyString()).",
                    failure);
        }
        if (failure instanceof NullPointerException && !given.stream().allMatch(BodyRun::isKnown)) {
            return Failures.badArgument(
                    "A default argument is computed from the result of an earlier link, which is not known yet. Give"
                            + " that argument, or put the receiver in a variable before the lambda.",
                    failure);
        }
        if (hasMatcher && failure.getClass().getSimpleName().equals("InvalidUseOfMatchersException")) {
            return Failures.badArgument(
                    "The lambda gave Mockito a matcher that it could not use. Make each matcher a whole argument of the"
                            + " call that the lambda describes.",
                    failure);
        }
        return failure;
    }

    boolean hasEnded() {
        return last != null;
    }

    /** Hears that a call which is no link has returned. */
    void returned(AbstractInsnNode maker, @Nullable Object result, boolean isOperand) {
        matchers.takeAfter(maker, result, isOperand);
        created.note(maker);
    }

    /** Reads the body's last link. */
    void end(LambdaBody.Point point, @Nullable Object[] values) {
        List<Operand> operands = operandsOf(point, values);
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).hasMatcher() && !passedOn.contains(i)) {
                throw notPassedAsItIs(nameOf(point));
            }
        }
        Link link = reader.follow(point.call(), body.getDeclaringClass(), operands);
        String valueClass = point.valueClass();
        last = valueClass == null ? link : link.returning(CalledMembers.load(valueClass, body.getDeclaringClass()));
    }

    /**
     * Reads an earlier link, and returns what the body is to go on with.
     *
     * @param call makes the link's call
     */
    @Nullable
    Object pass(LambdaBody.Point point, @Nullable Object[] values, Supplier<@Nullable Object> call) {
        AbstractInsnNode maker = Objects.requireNonNull(point.maker());
        List<Operand> operands = operandsOf(point, values);
        boolean mayRun = !point.call().isConstructor() && operands.stream().allMatch(BodyRun::isKnown);
        Link link;
        try {
            link = reader.follow(point.call(), body.getDeclaringClass(), operands);
        } catch (IllegalArgumentException namesNoMember) {
            if (!mayRun) {
                throw namesNoMember;
            }
            // It is a step such as the compiler's accessor of a field, and the chain starts with what it gives.
            return call.get();
        }
        if (reader.stopsAt(link)) {
            last = link;
            return null;
        }
        boolean canRun = mayRun && (link.receiver() == null || link.knownReceiver() != null);
        Operand.Result result = reader.values().resultOf(link, canRun ? call : null);
        if (!matchers.takeAfter(maker, result.value(), true)) {
            results.put(maker, result);
        }
        return result.value();
    }

    private static boolean isKnown(Operand operand) {
        return !operand.hasMatcher() && !(operand instanceof Operand.Result && operand.value() == null);
    }

    private List<Operand> operandsOf(LambdaBody.Point point, @Nullable Object[] values) {
        String member = nameOf(point);
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            operands.add(operandOf(point.sources().get(i), values[i], member));
        }
        matchers.requirePassed(member, point.isLast());
        return operands;
    }

    private String nameOf(LambdaBody.Point point) {
        Class<?> owner = CalledMembers.load(point.call().owner(), body.getDeclaringClass());
        return Values.nameOf(owner) + "." + point.call().name();
    }

    private Operand operandOf(LambdaBody.Source source, @Nullable Object value, String member) {
        Operand known = source.parameter() < 0 ? null : parameterAs(source, value, member);
        if (known == null) {
            known = matchers.passedAs(source, value, member);
        }
        if (known == null) {
            known = resultAs(source, value);
        }
        if (known != null) {
            return known;
        }
        Map<Integer, LambdaBody.Source> stored = source.elements();
        if (stored != null && value != null) {
            List<Operand> elements = new ArrayList<>();
            for (int i = 0; i < Array.getLength(value); i++) {
                elements.add(operandOf(stored.getOrDefault(i, LambdaBody.Source.UNSET), Array.get(value, i), member));
            }
            return new Operand.Spread(value, elements);
        }
        matchers.requireClear(source, value, member);
        return new Operand.Value(value, created.makingOf(source, value));
    }

    /** Returns the body's parameter that an operand is, or null if it has got another value. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Operand parameterAs(LambdaBody.Source source, @Nullable Object value, String member) {
        Operand parameter = given.get(source.parameter());
        if (!parameter.hasMatcher()) {
            if (body instanceof Constructor
                    && source.makers().size() > 1
                    && !Objects.equals(parameter.value(), value)) {
                return defaultOfConstructor(value, parameter.value());
            }
            return parameter.value() == value && source.isRead() ? parameter : null;
        }
        // What fills in Kotlin's default arguments may replace a parameter, but replaces none that was given.
        boolean fillsInDefaults = body instanceof Constructor || body.getName().endsWith("$default");
        if (!fillsInDefaults && (source.makers().size() > 1 || !source.isOnlyPassed())) {
            throw notPassedAsItIs(member);
        }
        passedOn.add(source.parameter());
        return parameter;
    }

    /**
     * Returns the operand for a default argument of a Kotlin constructor. A {@code new} is mocked before the defaults are
     * filled in, so its mock sees zero or null where the code has left one out.
     */
    private static Operand defaultOfConstructor(@Nullable Object value, @Nullable Object leftOut) {
        Predicate<@Nullable Object> either = seen -> Objects.deepEquals(value, seen) || Objects.equals(leftOut, seen);
        return new Operand.Matching(value, new Matcher(Object.class, either, () -> Values.describe(value)), null);
    }

    private static IllegalArgumentException notPassedAsItIs(String member) {
        return Failures.badArgument("A parameter of the lambda stands for any value, so it must be passed to " + member
                + " as it is. For a condition, write a lambda without parameters, and valueMatching(..).");
    }

    @SuppressWarnings("ReferenceEquality")
    private Operand.@Nullable Result resultAs(LambdaBody.Source source, @Nullable Object value) {
        Operand.Result newest = null;
        for (AbstractInsnNode maker : source.makers()) {
            Operand.Result result = results.get(maker);
            if (result != null
                    && result.value() == value
                    && (newest == null || result.link().number() > newest.link().number())) {
                newest = result;
            }
        }
        return newest;
    }
}
