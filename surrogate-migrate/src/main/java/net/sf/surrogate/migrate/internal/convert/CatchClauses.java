package net.sf.surrogate.migrate.internal.convert;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Statement;

/** Takes out the clauses that catch a checked exception which only a stub's call threw. The compiler would refuse them. */
final class CatchClauses {
    private final Draft draft;

    CatchClauses(Draft draft) {
        this.draft = draft;
    }

    void convert(J.Try attempt) {
        JavaFile file = draft.file;
        Span body = file.span(attempt.getBody());
        if (attempt.getResources() != null
                || draft.silenced.stream().noneMatch(call -> body.contains(file.span(call)))) {
            return;
        }
        List<J.Try.Catch> dead = attempt.getCatches().stream()
                .filter(clause -> isDead(clause, attempt))
                .collect(Collectors.toList());
        if (dead.isEmpty()) {
            return;
        }
        List<Statement> statements = attempt.getBody().getStatements();
        if (dead.size() < attempt.getCatches().size() || attempt.getFinally() != null) {
            J before = attempt.getBody();
            for (J.Try.Catch clause : attempt.getCatches()) {
                if (dead.contains(clause)) {
                    draft.edits.replace(
                            new Span(file.span(before).end(), file.span(clause).end()), Code.NONE);
                }
                before = clause;
            }
        } else if (statements.size() == 1
                && statements.get(0) instanceof J.MethodInvocation only
                && draft.mocking.contains(only)) {
            draft.edits.replace(attempt, Code.of(draft.edits.withSemicolon(only)));
        } else {
            // The braces keep the variables' scope.
            draft.edits.replace(attempt, Code.of(attempt.getBody()));
        }
    }

    /** Tells whether nothing is left to throw what the clause catches. Refuses one that cannot simply go. */
    private boolean isDead(J.Try.Catch clause, J.Try attempt) {
        JavaType caught = clause.getParameter().getTree().getType();
        List<JavaType> types = caught instanceof JavaType.MultiCatch several
                ? several.getThrowableTypes()
                : Collections.singletonList(caught);
        List<JavaType> unthrown = types.stream()
                .filter(type -> needsAThrower(type)
                        && thrownIn(attempt.getBody())
                                .noneMatch(thrown -> Types.isSubtype(thrown, Types.name(type))
                                        || Types.isSubtype(type, Types.name(thrown))))
                .collect(Collectors.toList());
        // An empty clause says that the exception is expected, so the test may rely on it.
        if (!unthrown.isEmpty()
                && (unthrown.size() < types.size()
                        || clause.getBody().getStatements().isEmpty())) {
            throw new Unconvertible(
                    "nothing would be left to throw the " + Names.simple(unthrown.get(0)) + " that is caught here");
        }
        return !unthrown.isEmpty();
    }

    private static boolean needsAThrower(@Nullable JavaType type) {
        return Types.isSubtype(type, "java.lang.Exception")
                && !Types.isSubtype(type, "java.lang.RuntimeException")
                && !Types.name(type).equals("java.lang.Exception");
    }

    private Stream<JavaType> thrownIn(J.Block body) {
        JavaFile file = draft.file;
        Stream<JavaType> declared = file.within(body, MethodCall.class).stream()
                .filter(call -> !draft.silenced.contains(call)
                        && !(call instanceof J.MethodInvocation named
                                && Calls.owner(named).startsWith("org.powermock.")))
                .filter(call -> file.enclosing(call, J.Lambda.class).stream()
                        .noneMatch(lambda -> file.span(body).contains(file.span(lambda))))
                .map(MethodCall::getMethodType)
                .filter(Objects::nonNull)
                .flatMap(method -> method.getThrownExceptions().stream());
        return Stream.concat(
                declared,
                file.within(body, J.Throw.class).stream()
                        .map(thrower -> thrower.getException().getType()));
    }
}
