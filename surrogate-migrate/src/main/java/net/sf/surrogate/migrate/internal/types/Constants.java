package net.sf.surrogate.migrate.internal.types;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** The string constants of the project's sources, which tests use to name members and classes. */
public final class Constants {
    private final Map<String, Expression> initialisers = new HashMap<>();

    public void add(J.VariableDeclarations.NamedVariable variable) {
        JavaType.Variable type = variable.getVariableType();
        Expression initialiser = variable.getInitializer();
        if (type != null && initialiser != null && type.hasFlags(Flag.Final) && TypeUtils.isString(type.getType())) {
            initialisers.put(key(type), initialiser);
        }
    }

    public Optional<String> valueOf(@Nullable Expression expression) {
        if (expression instanceof J.Literal literal && literal.getValue() instanceof String text) {
            return Optional.of(text);
        }
        if (expression instanceof J.Binary sum && sum.getOperator() == J.Binary.Type.Addition) {
            return valueOf(sum.getLeft())
                    .flatMap(left -> valueOf(sum.getRight()).map(right -> left + right));
        }
        if (expression instanceof J.FieldAccess access) {
            return valueOf(access.getName());
        }
        JavaType.Variable variable = expression instanceof J.Identifier name ? name.getFieldType() : null;
        return variable != null && variable.getOwner() instanceof JavaType.FullyQualified
                ? valueOf(initialisers.get(key(variable)))
                : Optional.empty();
    }

    private static String key(JavaType.Variable variable) {
        return Types.name(variable.getOwner()) + "#" + variable.getName();
    }
}
