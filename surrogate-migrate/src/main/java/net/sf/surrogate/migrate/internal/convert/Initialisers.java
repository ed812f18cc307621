package net.sf.surrogate.migrate.internal.convert;

import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Statement;

/** Turns an instance initialiser that mocks into a {@code @Before} method, since Surrogate's mocks are live only once the test is made. */
final class Initialisers {
    private final Draft draft;

    Initialisers(Draft draft) {
        this.draft = draft;
    }

    /** Tells whether the node is in an initialiser that can run later with the same result, and converts that. */
    boolean postponeThatAround(J node) {
        JavaFile file = draft.file;
        for (J.ClassDeclaration type : file.enclosing(node, J.ClassDeclaration.class)) {
            for (Statement member : type.getBody().getStatements()) {
                if (member instanceof J.Block block
                        && !block.isStatic()
                        && file.span(block).contains(file.span(node))
                        && canWait(block, type)) {
                    convert(block, type);
                    return true;
                }
            }
        }
        return false;
    }

    /** JUnit runs a superclass's {@code @Before} methods first, and those of one class in any order. */
    private boolean canWait(J.Block block, J.ClassDeclaration type) {
        boolean setsFinalField = draft.file.within(block, J.Assignment.class).stream()
                .flatMap(assignment -> Backports.stream(draft.variables.declaration(assignment.getVariable())))
                .anyMatch(variable -> draft.variables.statement(variable).hasModifier(J.Modifier.Type.Final));
        boolean isOfATest = draft.setting.family().files().stream()
                .flatMap(file -> file.all(J.ClassDeclaration.class).stream())
                .anyMatch(other ->
                        Lifecycle.hasTests(other) && Types.isSubtype(other.getType(), Types.name(type.getType())));
        return isOfATest
                && !setsFinalField
                && !Lifecycle.isJunit3(type)
                && draft.setting.family().files().stream()
                        .allMatch(file -> file.all(J.ClassDeclaration.class).stream()
                                .allMatch(other -> !runsInBetween(other, file, block, type)));
    }

    /** Tells whether a class has code that runs after the initialiser, and might run before the method that it becomes. */
    private boolean runsInBetween(J.ClassDeclaration other, JavaFile file, J.Block block, J.ClassDeclaration type) {
        boolean isAbove = Types.isSubtype(type.getType(), Types.name(other.getType()));
        boolean isBelow = Types.isSubtype(other.getType(), Types.name(type.getType()));
        for (Statement member : other.getBody().getStatements()) {
            if (member instanceof J.MethodDeclaration method) {
                if ((isAbove && Lifecycle.isBefore(method)) || (isBelow && method.isConstructor())) {
                    return true;
                }
            } else if (isBelow
                    && !member.equals(block)
                    && isOfInstance(member)
                    && !file.within(member, J.class).stream().allMatch(Initialisers::runsNoCode)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOfInstance(Statement member) {
        return member instanceof J.Block block
                ? !block.isStatic()
                : member instanceof J.VariableDeclarations field && !field.hasModifier(J.Modifier.Type.Static);
    }

    private static boolean runsNoCode(J node) {
        return !(node instanceof MethodCall);
    }

    private void convert(J.Block block, J.ClassDeclaration type) {
        if (!draft.edits.replaces(block)) {
            String line = "\n" + draft.file.indentAt(draft.file.span(block).start());
            draft.edits.replace(
                    block,
                    Code.of(
                            "@",
                            Code.type("org.junit.Before"),
                            line + "public void mockFor" + type.getSimpleName() + "() ",
                            block));
        }
    }
}
