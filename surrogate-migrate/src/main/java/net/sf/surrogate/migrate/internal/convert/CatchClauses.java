package net.sf.surrogate.migrate.internal.convert;

import java.util.Collections;
import java.util.Objects;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;

/** The compiler refuses to catch a checked exception that nothing throws, and a stub's lambda throws none. */
final class CatchClauses {
    private final Draft draft;

    CatchClauses(Draft draft) {
        this.draft = draft;
    }

    void check(J.Try attempt) {
        JavaFile file = draft.file;
        Span body = file.span(attempt.getBody());
        if (attempt.getResources() != null
                || draft.silenced.stream().noneMatch(call -> body.contains(file.span(call)))) {
            return;
        }
        for (J.Try.Catch clause : attempt.getCatches()) {
            JavaType caught = clause.getParameter().getTree().getType();
            for (JavaType type : caught instanceof JavaType.MultiCatch several
                    ? several.getThrowableTypes()
                    : Collections.singletonList(caught)) {
                if (needsAThrower(type)
                        && thrownIn(attempt.getBody())
                                .noneMatch(thrown -> Types.isSubtype(thrown, Types.name(type))
                                        || Types.isSubtype(type, Types.name(thrown)))) {
                    throw new Unconvertible(
                            "nothing would be left to throw the " + Names.simple(type) + " that is caught here");
                }
            }
        }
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
