package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Statement;

/** Turns Mockito's answers into Surrogate's, where they are written: in the stub, a variable or a private method. */
final class Answers {
    private static final Map<String, String> INVOCATION_METHODS = Backports.mapOf(
            "getArgument", "arg",
            "getArgumentAt", "arg",
            "getArguments", "args",
            "getMock", "target",
            "callRealMethod", "callReal");

    private final Draft draft;
    private final Set<J> converted = new HashSet<>();
    /** The uses of each converted variable or method that no converted stub has claimed yet. */
    private final Map<J, List<J>> otherUses = new LinkedHashMap<>();

    Answers(Draft draft) {
        this.draft = draft;
    }

    static boolean isCallRealMethods(Expression answer) {
        return answer.toString().matches("(\\w+\\.)*CALLS_REAL_METHODS");
    }

    Code convert(Expression answer) {
        Expression bare = Calls.bare(answer);
        if (bare instanceof J.MethodInvocation call
                && Api.MOCKITO.declares(call, "returnsFirstArg", "returnsSecondArg")) {
            String name = draft.parameterName("call");
            return Code.of(
                    name + " -> " + name + ".arg(" + (call.getSimpleName().contains("First") ? 0 : 1) + ")");
        }
        retype(bare);
        return Code.of(bare);
    }

    /** Returns the code behind an answer: the private method that makes it, the value of its variable, or the answer itself. */
    J codeOf(Expression answer) {
        Expression value = draft.variables.resolve(Calls.bare(answer));
        return draft.file.all(J.MethodDeclaration.class).stream()
                .filter(method -> value instanceof J.MethodInvocation call
                        && call.getSelect() == null
                        && method.getSimpleName().equals(call.getSimpleName()))
                .<J>map(method -> method)
                .findFirst()
                .orElse(value);
    }

    /** An answer has one type, so it cannot also serve a stub that stays Mockito's. */
    void checkNoneIsShared() {
        otherUses.values().stream()
                .flatMap(List::stream)
                .forEach(use -> draft.obstacles.add(Remark.at(
                        draft.file, use, "this answer serves both a stub of PowerMock's and something else")));
    }

    private void retype(Expression answer) {
        if (answer instanceof J.Lambda lambda
                && lambda.getParameters().getParameters().get(0) instanceof J.VariableDeclarations parameter) {
            retypeParameter(parameter);
        } else if (answer instanceof J.NewClass creation
                && creation.getBody() != null
                && creation.getClazz() != null
                && Types.name(creation.getClazz().getType()).equals("org.mockito.stubbing.Answer")) {
            retypeAnonymous(creation.getClazz(), creation.getBody());
        } else if (answer instanceof J.MethodInvocation call && call.getSelect() == null) {
            retypeMethod(call);
        } else {
            retypeVariable(answer);
        }
    }

    private void retypeAnonymous(J name, J.Block body) {
        draft.edits.replace(name, Code.type(Names.ANSWER));
        for (Statement member : body.getStatements()) {
            if (member instanceof J.MethodDeclaration method
                    && method.getSimpleName().equals("answer")
                    && method.getParameters().get(0) instanceof J.VariableDeclarations parameter) {
                retypeParameter(parameter);
            }
        }
    }

    private void retypeParameter(J.VariableDeclarations parameter) {
        J type = parameter.getTypeExpression();
        if (type != null) {
            draft.edits.replace(type, Code.type(Names.INVOCATION));
        }
        for (Expression use : draft.variables.uses(parameter.getVariables().get(0))) {
            if (!(draft.file.parent(use) instanceof J.MethodInvocation call) || !use.equals(call.getSelect())) {
                throw new Unconvertible("the answer hands its invocation on");
            }
            String name = INVOCATION_METHODS.get(call.getSimpleName());
            if (name == null) {
                throw new Unconvertible("Surrogate's Invocation has nothing like " + call.getSimpleName() + "()");
            }
            draft.edits.replace(call.getName(), Code.of(name));
        }
    }

    private void retypeMethod(J.MethodInvocation use) {
        List<J.MethodDeclaration> namesakes = draft.file.all(J.MethodDeclaration.class).stream()
                .filter(method -> method.getSimpleName().equals(use.getSimpleName()))
                .collect(Collectors.toList());
        if (namesakes.size() != 1 || !namesakes.get(0).hasModifier(J.Modifier.Type.Private)) {
            throw madeElsewhere(use);
        }
        J.MethodDeclaration method = namesakes.get(0);
        List<Expression> results = draft.file.within(method, J.Return.class).stream()
                .filter(result -> draft.file.enclosing(result, J.class).stream()
                        .filter(owner -> owner instanceof J.MethodDeclaration || owner instanceof J.Lambda)
                        .findFirst()
                        .equals(Optional.of(method)))
                .map(result -> Objects.requireNonNull(result.getExpression()))
                .collect(Collectors.toList());
        List<J.MethodInvocation> uses = draft.file.all(J.MethodInvocation.class).stream()
                .filter(call -> call.getSimpleName().equals(use.getSimpleName()))
                .collect(Collectors.toList());
        retypeSource(method, method.getReturnTypeExpression(), results, uses, use);
    }

    private void retypeVariable(Expression use) {
        J.VariableDeclarations.NamedVariable variable =
                draft.variables.declaration(use).orElseThrow(() -> madeElsewhere(use));
        J.VariableDeclarations statement = draft.variables.statement(variable);
        List<Expression> values = draft.variables.values(variable);
        if (values.isEmpty()
                || (draft.variables.isField(variable) && !statement.hasModifier(J.Modifier.Type.Private))) {
            throw madeElsewhere(use);
        }
        List<Expression> reads = draft.variables.uses(variable).stream()
                .filter(other -> !(draft.file.parent(other) instanceof J.Assignment assignment
                        && assignment.getVariable().equals(other)))
                .collect(Collectors.toList());
        retypeSource(variable, statement.getTypeExpression(), values, reads, use);
    }

    private void retypeSource(J source, @Nullable J type, List<Expression> values, List<? extends J> uses, J use) {
        if (converted.add(source)) {
            otherUses.put(source, new ArrayList<>(uses));
            if (type != null) {
                draft.edits.replace(type, Code.type(Names.ANSWER));
            }
            values.forEach(value -> draft.edits.replace(value, convert(value)));
        }
        Objects.requireNonNull(otherUses.get(source)).remove(use);
    }

    private Unconvertible madeElsewhere(Expression answer) {
        return new Unconvertible("the answer "
                + Backports.lines(draft.file.text(answer)).findFirst().orElse("")
                + " is not a lambda or an anonymous class that is private to this file");
    }
}
