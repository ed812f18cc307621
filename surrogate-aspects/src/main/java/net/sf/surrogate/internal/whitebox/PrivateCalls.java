package net.sf.surrogate.internal.whitebox;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Access;
import net.sf.surrogate.internal.member.Assignment;
import net.sf.surrogate.internal.member.EmptyValues;
import net.sf.surrogate.internal.member.Hierarchy;
import net.sf.surrogate.internal.member.MemberLookup;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import org.jspecify.annotations.Nullable;

/** Finds methods and constructors by name, choosing among overloads by the arguments' run-time classes. */
public final class PrivateCalls {
    /** An overload that takes the arguments. A lower cost wins: as they are, then widened, then spread. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Fit(Executable member, @Nullable Object[] arguments, int cost) {
        /** Calls the overload by reflection. The target counts only for an instance method. */
        public @Nullable Object invoke(Object target) {
            try {
                if (Access.open(member) instanceof Method method) {
                    return method.invoke(target, arguments);
                }
                return ((Constructor<?>) member).newInstance(arguments);
            } catch (ReflectiveOperationException failure) {
                throw Failures.unwrapped(failure);
            }
        }
    }

    private PrivateCalls() {}

    public static Fit method(Object target, String name, @Nullable Object @Nullable [] args) {
        Class<?> type = Targets.typeOf(target);
        Failures.required(name, "a method name");
        List<Method> named = Hierarchy.methods(type, method -> method.getName().equals(name));
        if (named.isEmpty()) {
            throw Failures.badArgument(type.getName() + " has no method named " + Values.describe(name) + "."
                    + Hierarchy.suggestMethod(type, name));
        }
        List<Method> reachable = named.stream()
                .filter(method -> !(target instanceof Class) || Modifier.isStatic(method.getModifiers()))
                .collect(Collectors.toList());
        if (reachable.isEmpty()) {
            throw Targets.needsInstance(type, name);
        }
        return choose(Values.nameOf(type) + "." + name, reachable, args);
    }

    public static Fit constructor(Class<?> type, @Nullable Object @Nullable [] args) {
        List<Executable> constructors = Hierarchy.named(instantiable(type), MockedMember.CONSTRUCTOR);
        return choose("new " + Values.nameOf(type), constructors, args);
    }

    public static <T> Class<T> instantiable(Class<T> type) {
        if (!MemberLookup.isInstantiable(Failures.required(type, "a class"))) {
            throw Failures.badArgument(
                    type.getName() + " cannot be instantiated. Name a class that is neither abstract nor an enum.");
        }
        return type;
    }

    private static Fit choose(String label, List<? extends Executable> overloads, @Nullable Object @Nullable [] args) {
        List<Fit> fits = overloads.stream()
                .map(overload -> fit(overload, args))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
        int cheapest = fits.stream().mapToInt(Fit::cost).min().orElse(0);
        List<Fit> rivals = fits.stream().filter(fit -> fit.cost() == cheapest).collect(Collectors.toList());
        List<Fit> best = rivals.stream()
                .filter(fit -> rivals.stream().allMatch(rival -> isAsSpecific(fit.member(), rival.member())))
                .collect(Collectors.toList());
        if (best.size() == 1) {
            return best.get(0);
        }
        String given = Values.describeAll(args == null ? new Object[1] : args);
        if (fits.isEmpty()) {
            throw Failures.badArgument("No overload of " + label + " takes " + given + ". Give arguments for one of:"
                    + list(overloads.stream()));
        }
        throw Failures.badArgument(label + " is ambiguous for " + given + ". Give arguments that fit only one, or use"
                + " java.lang.reflect with the parameter types of:"
                + list(rivals.stream().map(Fit::member)));
    }

    private static String list(Stream<? extends Executable> members) {
        return members.map(member -> "\n  " + Hierarchy.describe(Lists.of(member.getParameterTypes())))
                .sorted()
                .collect(Collectors.joining());
    }

    private static @Nullable Fit fit(Executable member, @Nullable Object @Nullable [] given) {
        List<Class<?>> types = Lists.of(member.getParameterTypes());
        if (given == null && types.isEmpty()) {
            return null;
        }
        @Nullable Object[] args = Assignment.asWritten(given, types);
        Fit direct = fitEach(member, args, types);
        int fixed = types.size() - 1;
        if (direct != null || !member.isVarArgs() || args.length < fixed) {
            return direct;
        }
        Class<?> element = types.get(fixed).getComponentType();
        Object array = Array.newInstance(element, args.length - fixed);
        for (int i = fixed; i < args.length; i++) {
            if (!Assignment.fits(args[i], element)) {
                return null;
            }
            Array.set(array, i - fixed, Assignment.widened(args[i], element));
        }
        @Nullable Object[] packed = Arrays.copyOf(args, types.size());
        packed[fixed] = array;
        Fit spread = fitEach(member, packed, types);
        return spread == null ? null : new Fit(member, spread.arguments(), 2);
    }

    private static @Nullable Fit fitEach(Executable member, @Nullable Object[] args, List<Class<?>> types) {
        if (args.length != types.size()) {
            return null;
        }
        @Nullable Object[] fitted = new Object[args.length];
        int cost = 0;
        for (int i = 0; i < args.length; i++) {
            if (!Assignment.fits(args[i], types.get(i))) {
                return null;
            }
            fitted[i] = Assignment.widened(args[i], types.get(i));
            if (args[i] != null && !Assignment.boxed(types.get(i)).isInstance(args[i])) {
                cost = 1;
            }
        }
        return new Fit(member, fitted, cost);
    }

    private static boolean isAsSpecific(Executable member, Executable rival) {
        Class<?>[] own = member.getParameterTypes();
        Class<?>[] other = rival.getParameterTypes();
        return own.length == other.length
                && IntStream.range(0, own.length)
                        .allMatch(i -> other[i].isAssignableFrom(own[i])
                                || (own[i].isPrimitive() && Assignment.fits(EmptyValues.of(own[i]), other[i])));
    }
}
