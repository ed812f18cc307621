package net.sf.surrogate.migrate.internal.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;

/** Lets a lambda use local variables that are assigned more than once, through copies made just before its statement. */
final class Captures {
    private Captures() {}

    static void makeFinal(Draft draft, List<Expression> operands, J statement) {
        Map<J.VariableDeclarations.NamedVariable, String> copies = new HashMap<>();
        for (Expression operand : operands) {
            if (changesAVariable(draft.file, operand)) {
                throw new Unconvertible("an argument assigns a variable, which a lambda cannot");
            }
            for (J.Identifier use : draft.file.within(operand, J.Identifier.class)) {
                draft.variables
                        .declaration(use)
                        .filter(draft.variables::isReassignedLocal)
                        .map(variable -> copies.computeIfAbsent(variable, key -> copy(draft, variable, statement)))
                        .ifPresent(copy -> draft.edits.replace(use, Code.of(copy)));
            }
        }
    }

    private static boolean changesAVariable(JavaFile file, Expression operand) {
        return file.within(operand, Expression.class).stream()
                .anyMatch(node -> node instanceof J.Assignment
                        || node instanceof J.AssignmentOperation
                        || (node instanceof J.Unary unary && unary.getOperator().isModifying()));
    }

    private static String copy(Draft draft, J.VariableDeclarations.NamedVariable variable, J statement) {
        draft.blockOf(statement);
        String name = variable.getSimpleName();
        String copy = draft.newName("current" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
        J type = draft.variables.statement(variable).getTypeExpression();
        Code declared = type == null || !variable.getDimensionsAfterName().isEmpty()
                ? Names.of(variable.getType())
                : Code.of(draft.file.text(type));
        draft.edits.insertBefore(statement, Code.of(declared, " " + copy + " = " + name + ";"));
        return copy;
    }
}
