package net.sf.surrogate.migrate.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;

/** Follows a variable's name to its declaration, its values and its other uses, within one file. */
public final class Variables {
    private final JavaFile file;

    public Variables(JavaFile file) {
        this.file = file;
    }

    /** The declaration of {@code x} or {@code this.x}. */
    public Optional<J.VariableDeclarations.NamedVariable> declaration(J use) {
        if (use instanceof J.FieldAccess access && file.text(access.getTarget()).equals("this")) {
            return visible(use, access.getSimpleName()).filter(this::isField).findFirst();
        }
        return use instanceof J.Identifier name && isReference(name)
                ? visible(use, name.getSimpleName()).findFirst()
                : Optional.empty();
    }

    private Stream<J.VariableDeclarations.NamedVariable> visible(J use, String name) {
        Span place = file.span(use);
        return file.all(J.VariableDeclarations.NamedVariable.class).stream()
                .filter(variable -> variable.getSimpleName().equals(name))
                .filter(variable -> scope(variable).contains(place))
                .filter(variable -> isField(variable) || file.span(variable).start() < place.start())
                .sorted(Comparator.comparingInt(variable -> -scope(variable).start()));
    }

    private Span scope(J.VariableDeclarations.NamedVariable variable) {
        return file.enclosing(variable, J.class).stream()
                .filter(node -> node instanceof J.Block
                        || node instanceof J.MethodDeclaration
                        || node instanceof J.Lambda
                        || node instanceof J.ForLoop
                        || node instanceof J.ForEachLoop
                        || node instanceof J.Try.Catch
                        || node instanceof J.Try)
                .map(file::span)
                .findFirst()
                .get();
    }

    private boolean isReference(J.Identifier name) {
        J parent = file.parent(name);
        return !(parent instanceof J.MethodInvocation call && isSame(call.getName(), name))
                && !(parent instanceof J.FieldAccess access && isSame(access.getName(), name))
                && !(parent instanceof J.MemberReference reference && isSame(reference.getReference(), name))
                && !(parent instanceof J.VariableDeclarations.NamedVariable variable
                        && isSame(variable.getName(), name));
    }

    private static boolean isSame(J one, J other) {
        return one.getId().equals(other.getId());
    }

    public J.VariableDeclarations statement(J.VariableDeclarations.NamedVariable variable) {
        return file.enclosing(variable, J.VariableDeclarations.class).get(0);
    }

    public boolean isField(J.VariableDeclarations.NamedVariable variable) {
        J owner = file.parent(statement(variable)) instanceof J.Block block ? file.parent(block) : null;
        return owner instanceof J.ClassDeclaration || owner instanceof J.NewClass;
    }

    public List<Expression> uses(J.VariableDeclarations.NamedVariable variable) {
        return file.all(Expression.class).stream()
                .filter(use -> variable.getSimpleName().equals(nameOf(use)))
                .filter(use -> declaration(use).filter(variable::equals).isPresent())
                .collect(Collectors.toList());
    }

    private static @Nullable String nameOf(Expression use) {
        if (use instanceof J.FieldAccess access) {
            return access.getSimpleName();
        }
        return use instanceof J.Identifier name ? name.getSimpleName() : null;
    }

    /** The initialiser, and the right side of each assignment. */
    public List<Expression> values(J.VariableDeclarations.NamedVariable variable) {
        List<Expression> values = new ArrayList<>();
        Optional.ofNullable(variable.getInitializer()).ifPresent(values::add);
        for (Expression use : uses(variable)) {
            if (file.parent(use) instanceof J.Assignment assignment && isSame(assignment.getVariable(), use)) {
                values.add(assignment.getAssignment());
            }
        }
        return values;
    }

    /** Whether a lambda could not capture it. */
    public boolean isReassignedLocal(J.VariableDeclarations.NamedVariable variable) {
        return !isField(variable) && uses(variable).stream().anyMatch(this::isWritten);
    }

    private boolean isWritten(Expression use) {
        J parent = file.parent(use);
        return (parent instanceof J.Assignment assignment && isSame(assignment.getVariable(), use))
                || (parent instanceof J.AssignmentOperation operation && isSame(operation.getVariable(), use))
                || (parent instanceof J.Unary unary && unary.getOperator().isModifying());
    }

    /** The initialiser of a local variable that is never assigned again; any other expression as it is. */
    public Expression resolve(Expression use) {
        return declaration(use)
                .filter(variable -> !isField(variable) && !isReassignedLocal(variable))
                .map(J.VariableDeclarations.NamedVariable::getInitializer)
                .map(this::resolve)
                .orElse(use);
    }
}
