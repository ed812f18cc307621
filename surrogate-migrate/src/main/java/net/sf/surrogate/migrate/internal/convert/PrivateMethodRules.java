package net.sf.surrogate.migrate.internal.convert;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.source.Code;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Statement;

/** PowerMock's spies and mocks cover every private method. Surrogate must be told of each, before it is called. */
final class PrivateMethodRules {
    private final Draft draft;
    /** The objects that have a rule, by test and member. */
    private final Map<String, Set<String>> receivers = new HashMap<>();

    private final Set<String> started = new HashSet<>();

    PrivateMethodRules(Draft draft) {
        this.draft = draft;
    }

    Set<String> noteReceiver(MemberCall call, Expression object) {
        String key =
                draft.file.methodAround(object).map(J::getId) + call.member().toString();
        Set<String> known = receivers.computeIfAbsent(key, unused -> new HashSet<>());
        known.add(draft.file.text(object));
        return known;
    }

    /** Gives the object a rule for all calls of the method, which later rules narrow. */
    void start(MemberCall call, Expression spy, String outcome) {
        J.VariableDeclarations.NamedVariable variable =
                draft.variables.declaration(spy).orElseThrow(() -> unknownOrigin(spy));
        J.MethodDeclaration method = draft.file.methodAround(spy).orElseThrow(() -> unknownOrigin(spy));
        String member = call.member().toString();
        noteReceiver(call, spy);
        Code watch = Code.of(call.mock(draft), ".on(" + draft.file.text(spy) + ")" + outcome + ";");
        draft.mocks(spy, call.member().getDeclaringType());
        List<Statement> creations = creations(variable, method);
        if (!creations.isEmpty()) {
            creations.stream()
                    .filter(creation -> started.add(creation.getId() + member))
                    .forEach(creation -> draft.edits.insertAfter(creation, watch));
        } else if (!draft.variables.isField(variable) || !Lifecycle.isTest(method) || isUsedInSetUp(variable)) {
            throw unknownOrigin(spy);
        } else if (started.add(method.getId() + member)) {
            draft.edits.insertBefore(
                    Objects.requireNonNull(method.getBody()).getStatements().get(0), watch);
        }
    }

    /** The statements that give the variable its spy: those in the method if there are any, or else in set-up code. */
    private List<Statement> creations(J.VariableDeclarations.NamedVariable variable, J.MethodDeclaration method) {
        List<Statement> all = draft.variables.values(variable).stream()
                .filter(value -> value.getType() != JavaType.Primitive.Null
                        && draft.file.methodAround(value).isPresent())
                .map(value -> draft.file.enclosing(value, Statement.class).get(0))
                .filter(statement -> draft.file.parent(statement) instanceof J.Block)
                .collect(Collectors.toList());
        List<Statement> own = all.stream()
                .filter(statement -> draft.file.methodAround(statement).equals(Optional.of(method)))
                .collect(Collectors.toList());
        return own.isEmpty()
                ? all.stream()
                        .filter(statement -> !draft.file
                                .methodAround(statement)
                                .filter(Lifecycle::isTest)
                                .isPresent())
                        .collect(Collectors.toList())
                : own;
    }

    private boolean isUsedInSetUp(J.VariableDeclarations.NamedVariable variable) {
        return draft.variables.uses(variable).stream()
                .anyMatch(use ->
                        draft.file.methodAround(use).filter(Lifecycle::isBefore).isPresent());
    }

    private Unconvertible unknownOrigin(Expression spy) {
        return new Unconvertible("the private methods of " + draft.file.text(spy)
                + " must be watched from where it is made, which is not in sight");
    }
}
