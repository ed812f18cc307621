package net.sf.surrogate.migrate.internal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Questions about types. Where a type is unknown, nothing is assignable to it or from it. */
public final class Types {
    private static final Map<String, String> BOXES = Backports.mapOf(
            "boolean", "java.lang.Boolean",
            "byte", "java.lang.Byte",
            "char", "java.lang.Character",
            "short", "java.lang.Short",
            "int", "java.lang.Integer",
            "long", "java.lang.Long",
            "float", "java.lang.Float",
            "double", "java.lang.Double",
            "String", "java.lang.String");

    private Types() {}

    /** The binary name of the erased type, with a primitive boxed; empty if it is unknown. */
    public static String name(@Nullable JavaType type) {
        JavaType erased = erase(type);
        if (erased instanceof JavaType.Array array) {
            return (isPrimitive(array.getElemType()) ? array.getElemType() : name(array.getElemType())) + "[]";
        }
        if (erased instanceof JavaType.Primitive primitive) {
            return BOXES.getOrDefault(primitive.getKeyword(), "");
        }
        return erased instanceof JavaType.Class known ? known.getFullyQualifiedName() : "";
    }

    public static @Nullable JavaType erase(@Nullable JavaType type) {
        if (type instanceof JavaType.Parameterized parameterized) {
            return parameterized.getType();
        }
        if (type instanceof JavaType.Annotation annotation) {
            return annotation.getType();
        }
        if (type instanceof JavaType.GenericTypeVariable variable) {
            boolean unbounded = variable.getBounds().isEmpty()
                    || variable.getVariance() == JavaType.GenericTypeVariable.Variance.CONTRAVARIANT;
            return unbounded
                    ? JavaType.ShallowClass.build("java.lang.Object")
                    : erase(variable.getBounds().get(0));
        }
        return type;
    }

    public static boolean isPrimitive(@Nullable JavaType type) {
        return type instanceof JavaType.Primitive primitive
                && primitive != JavaType.Primitive.String
                && BOXES.containsKey(primitive.getKeyword());
    }

    public static Optional<JavaType.Class> asClass(@Nullable JavaType type) {
        return erase(type) instanceof JavaType.Class known ? Optional.of(known) : Optional.empty();
    }

    /** The {@code X} of {@code X.class}. */
    public static Optional<JavaType.Class> ofLiteral(Expression expression) {
        return isClassLiteral(expression)
                ? asClass(((J.FieldAccess) expression).getTarget().getType())
                : Optional.empty();
    }

    public static boolean isClassLiteral(Expression expression) {
        return expression instanceof J.FieldAccess access
                && access.getSimpleName().equals("class");
    }

    /** The class and its superclasses, without {@code Object}. */
    public static List<JavaType.Class> lineage(@Nullable JavaType type) {
        List<JavaType.Class> lineage = new ArrayList<>();
        for (Optional<JavaType.Class> next = asClass(type);
                next.isPresent() && !TypeUtils.isObject(next.get());
                next = asClass(next.get().getSupertype())) {
            lineage.add(next.get());
        }
        return lineage;
    }

    public static boolean isSubtype(@Nullable JavaType type, String of) {
        return name(type).equals(of) || TypeUtils.isAssignableTo(of, erase(type));
    }

    /** Whether the value's class is an instance of the erased type, once both are boxed. */
    public static boolean isInstance(@Nullable JavaType value, JavaType of) {
        if (value == JavaType.Primitive.Null) {
            return !isPrimitive(of);
        }
        String wanted = name(of);
        if (name(value).isEmpty()) {
            return false;
        }
        if (value instanceof JavaType.Array array && of instanceof JavaType.Array wantedArray) {
            return name(value).equals(wanted)
                    || (!isPrimitive(array.getElemType())
                            && !isPrimitive(wantedArray.getElemType())
                            && isInstance(array.getElemType(), wantedArray.getElemType()));
        }
        return wanted.equals("java.lang.Object")
                || isSubtype(value, wanted)
                || TypeUtils.isAssignableTo(erase(of), value);
    }

    /** Whether the compiler certainly takes the value for the type, type arguments included. */
    public static boolean isAssignable(@Nullable JavaType value, JavaType to) {
        if (value == JavaType.Primitive.Null || !isInstance(value, to)) {
            return isInstance(value, to);
        }
        if (to instanceof JavaType.Parameterized parameterized && value instanceof JavaType.Parameterized) {
            return !hasTypeVariable(parameterized) && TypeUtils.isAssignableTo(to, value);
        }
        return !hasTypeVariable(to);
    }

    private static boolean hasTypeVariable(JavaType type) {
        if (type instanceof JavaType.Parameterized parameterized) {
            return parameterized.getTypeParameters().stream().anyMatch(Types::hasTypeVariable);
        }
        return type instanceof JavaType.Array array
                ? hasTypeVariable(array.getElemType())
                : type instanceof JavaType.GenericTypeVariable;
    }

    /** Whether code in that package can name the type. */
    public static boolean isVisible(@Nullable JavaType type, String fromPackage) {
        JavaType erased = erase(type);
        if (erased instanceof JavaType.Array array) {
            return isVisible(array.getElemType(), fromPackage);
        }
        if (!(erased instanceof JavaType.Class known)) {
            return erased instanceof JavaType.Primitive;
        }
        boolean open = known instanceof JavaType.ShallowClass
                || known.hasFlags(Flag.Public)
                || (!known.hasFlags(Flag.Private) && known.getPackageName().equals(fromPackage));
        return open && (known.getOwningClass() == null || isVisible(known.getOwningClass(), fromPackage));
    }
}
