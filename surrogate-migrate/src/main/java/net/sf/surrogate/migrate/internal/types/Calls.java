package net.sf.surrogate.migrate.internal.types;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;

/** Questions about method calls and annotations. */
public final class Calls {
    private Calls() {}

    /** The name of the class that declares the method, or else of its qualifier's type; empty if both are unknown. */
    public static String owner(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        if (method != null) {
            return Types.name(method.getDeclaringType());
        }
        Expression qualifier = call.getSelect();
        return qualifier == null ? "" : Types.name(qualifier.getType());
    }

    public static boolean isStatic(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        if (method != null) {
            return method.hasFlags(Flag.Static);
        }
        return call.getSelect() instanceof J.Identifier name
                && name.getFieldType() == null
                && name.getSimpleName().matches("\\p{Lu}.*");
    }

    public static List<Expression> arguments(MethodCall call) {
        return call.getArguments().stream()
                .filter(argument -> !(argument instanceof J.Empty))
                .collect(Collectors.toList());
    }

    public static List<Expression> argumentsFrom(MethodCall call, int first) {
        return arguments(call).stream().skip(first).collect(Collectors.toList());
    }

    /** The expression inside any parentheses and casts. */
    public static Expression bare(Expression expression) {
        Expression inner = expression.unwrap();
        return inner instanceof J.TypeCast cast ? bare(cast.getExpression()) : Objects.requireNonNull(inner);
    }

    public static boolean isOfType(J.Annotation annotation, String... types) {
        return Arrays.asList(types).contains(Types.name(annotation.getType()));
    }

    public static boolean hasAnnotation(List<J.Annotation> annotations, String... types) {
        return annotations.stream().anyMatch(annotation -> isOfType(annotation, types));
    }

    /** The elements of an annotation's attribute, whether it is written as an array or not. */
    public static List<Expression> attribute(J.Annotation annotation, String name) {
        for (Expression argument : Backports.orElse(annotation.getArguments(), Collections.<Expression>emptyList())) {
            if (argument instanceof J.Assignment assignment) {
                if (assignment.getVariable() instanceof J.Identifier key
                        && key.getSimpleName().equals(name)) {
                    return elements(assignment.getAssignment());
                }
            } else if (name.equals("value")) {
                return elements(argument);
            }
        }
        return Collections.emptyList();
    }

    /** The elements of an array that is written out, or else the value itself. */
    public static List<Expression> elements(Expression value) {
        List<Expression> elements = value instanceof J.NewArray array ? array.getInitializer() : Arrays.asList(value);
        return Backports.orElse(elements, Collections.<Expression>emptyList()).stream()
                .filter(element -> !(element instanceof J.Empty))
                .collect(Collectors.toList());
    }
}
