package net.sf.surrogate.migrate.internal.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Finds methods and constructors the way PowerMock does at run time, from the arguments' static types. */
public final class Members {
    private Members() {}

    /** The methods of the class and its superclasses, private ones included and overridden ones left out. */
    public static List<JavaType.Method> methods(@Nullable JavaType type) {
        Map<String, JavaType.Method> bySignature = new LinkedHashMap<>();
        for (JavaType.Class owner : Types.lineage(type)) {
            for (JavaType.Method method : owner.getMethods()) {
                if (!method.isConstructor()) {
                    bySignature.putIfAbsent(signature(method), method);
                }
            }
        }
        return new ArrayList<>(bySignature.values());
    }

    public static List<JavaType.Method> named(@Nullable JavaType type, String name) {
        return methods(type).stream()
                .filter(method -> method.getName().equals(name))
                .collect(Collectors.toList());
    }

    public static List<JavaType.Method> constructors(JavaType.FullyQualified type) {
        return type.getMethods().stream()
                .filter(JavaType.Method::isConstructor)
                .sorted(Comparator.comparing(method -> String.join(",", signature(method.getParameterTypes()))))
                .collect(Collectors.toList());
    }

    public static List<JavaType.Variable> fields(@Nullable JavaType type) {
        return Types.lineage(type).stream()
                .flatMap(owner -> owner.getMembers().stream())
                .collect(Collectors.toList());
    }

    private static String signature(JavaType.Method method) {
        return method.getName() + signature(method.getParameterTypes());
    }

    public static List<String> signature(List<JavaType> parameters) {
        return parameters.stream()
                .map(type -> Types.isPrimitive(type) ? type.toString() : Types.name(type))
                .collect(Collectors.toList());
    }

    /** The one candidate that these arguments can mean. */
    public static Optional<JavaType.Method> choose(List<JavaType.Method> candidates, List<Expression> arguments) {
        List<JavaType.Method> byCount = candidates.stream()
                .filter(method -> method.hasFlags(Flag.Varargs)
                        ? arguments.size() >= method.getParameterTypes().size() - 1
                        : arguments.size() == method.getParameterTypes().size())
                .collect(Collectors.toList());
        if (byCount.size() == 1) {
            return Optional.of(byCount.get(0));
        }
        List<JavaType.Method> byType = byCount.stream()
                .filter(method -> IntStream.range(0, arguments.size())
                        .allMatch(i -> isOpen(arguments.get(i))
                                || Types.isInstance(arguments.get(i).getType(), parameterFor(method, arguments, i))))
                .collect(Collectors.toList());
        // As in Java, varargs are the last resort.
        List<JavaType.Method> fixed =
                byType.stream().filter(method -> !method.hasFlags(Flag.Varargs)).collect(Collectors.toList());
        List<JavaType.Method> rivals = fixed.isEmpty() ? byType : fixed;
        List<JavaType.Method> best = rivals.stream()
                .filter(method -> rivals.stream().allMatch(other -> isAsSpecific(method, other)))
                .collect(Collectors.toList());
        boolean certain = byType.size() == 1 || arguments.stream().noneMatch(Members::isOpen);
        return best.size() == 1 && certain ? Optional.of(best.get(0)) : Optional.empty();
    }

    public static boolean isAsSpecific(JavaType.Method method, JavaType.Method than) {
        List<JavaType> mine = method.getParameterTypes();
        List<JavaType> theirs = than.getParameterTypes();
        return mine.size() == theirs.size()
                && IntStream.range(0, mine.size()).allMatch(i -> Types.isInstance(mine.get(i), theirs.get(i)));
    }

    /** Whether the argument takes whatever type its parameter has. */
    private static boolean isOpen(Expression argument) {
        return argument instanceof J.MethodInvocation call
                && Api.MOCKITO.declares(call, "any", "anyObject", "isNull", "notNull", "isNotNull")
                && Calls.arguments(call).isEmpty();
    }

    /** Whether a call of the method with these arguments certainly compiles. */
    public static boolean accepts(JavaType.Method method, List<Expression> arguments) {
        return IntStream.range(0, arguments.size()).allMatch(i -> {
            JavaType parameter = parameterFor(method, arguments, i);
            JavaType argument = arguments.get(i).getType();
            if (isOpen(arguments.get(i))) {
                return !Types.isPrimitive(parameter);
            }
            return parameter instanceof JavaType.GenericTypeVariable
                    ? Types.isInstance(argument, parameter)
                    : Types.isAssignable(argument, parameter);
        });
    }

    public static JavaType parameterFor(JavaType.Method method, List<Expression> arguments, int index) {
        List<JavaType> parameters = method.getParameterTypes();
        JavaType parameter = parameters.get(Math.min(index, parameters.size() - 1));
        boolean spread = method.hasFlags(Flag.Varargs)
                && index >= parameters.size() - 1
                && !(arguments.size() == parameters.size()
                        && arguments.get(index).getType() instanceof JavaType.Array
                        && Types.isInstance(arguments.get(index).getType(), parameter));
        return spread && parameter instanceof JavaType.Array array ? array.getElemType() : parameter;
    }

    /** Whether code in that package can call it without being a subclass. */
    public static boolean isVisible(JavaType.Method method, String fromPackage) {
        return Types.isVisible(method.getDeclaringType(), fromPackage)
                && (method.hasFlags(Flag.Public)
                        || (!method.hasFlags(Flag.Private)
                                && method.getDeclaringType().getPackageName().equals(fromPackage)));
    }
}
