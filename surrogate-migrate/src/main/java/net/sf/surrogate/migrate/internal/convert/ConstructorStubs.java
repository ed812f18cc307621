package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Converts {@code whenNew}. */
final class ConstructorStubs {
    /** With more constructors than this, a loop reads better than a line for each. */
    private static final int MOST_LINES = 3;

    private final Draft draft;
    private final Answers answers;
    private final Stubs stubs;

    ConstructorStubs(Draft draft, Answers answers, Stubs stubs) {
        this.draft = draft;
        this.answers = answers;
        this.stubs = stubs;
    }

    void convert(J.MethodInvocation whenNew) {
        List<J.MethodInvocation> chain = draft.chain(whenNew);
        J.MethodInvocation statement = chain.get(chain.size() - 1);
        Deque<J.MethodInvocation> rest = new ArrayDeque<>(chain.subList(1, chain.size()));
        List<MemberCall> constructors = read(draft, Calls.arguments(whenNew).get(0), rest);
        JavaType type = constructors.get(0).type();
        CallSites sites = new CallSites(draft.setting);
        if (!sites.isConstructed(Types.name(type))) {
            draft.removeWithoutEffect(
                    statement,
                    "removed a whenNew that had no effect: no prepared class constructs " + Names.simple(type));
            return;
        }
        List<Expression> arguments = constructors.get(0).arguments();
        if (arguments == null || arguments.stream().allMatch(ArgumentRules::isMatcher)) {
            sites.checkConstructors(Types.name(type));
        }
        Outcomes outcomes = new Outcomes(draft, answers, rest, Code.NONE).withBlankForNull();
        if (constructors.size() == 1) {
            draft.edits.replace(statement, stubs.stub(statement, constructors.get(0), outcomes, true));
            return;
        }
        checkRepeatable(rest);
        draft.blockOf(statement);
        if (constructors.size() > MOST_LINES
                && constructors.stream().allMatch(call -> call.member().hasFlags(Flag.Public))) {
            loopOverConstructors(statement, type, outcomes);
        } else {
            draft.replaceByStatements(
                    statement,
                    constructors.stream()
                            .map(call -> stubs.stub(statement, call, outcomes, true))
                            .collect(Collectors.toList()));
        }
    }

    /** The constructors that {@code whenNew} or {@code verifyNew} means; the calls that say so are taken from the chain. */
    static List<MemberCall> read(Draft draft, Expression subject, Deque<J.MethodInvocation> rest) {
        List<JavaType.Method> candidates;
        if (Types.isSubtype(subject.getType(), "java.lang.reflect.Constructor")) {
            candidates = Arrays.asList(MemberSelectors.single(draft, subject));
        } else if (TypeUtils.isString(subject.getType())) {
            String name = draft.constant(subject);
            candidates = Members.constructors(draft.setting
                    .sources()
                    .find(name)
                    .orElseThrow(() -> new Unconvertible("the class " + name + " is not in the sources")));
        } else {
            candidates = Members.constructors(draft.classOf(subject));
        }
        if (candidates.isEmpty() || isInner(candidates.get(0).getDeclaringType())) {
            throw new Unconvertible(draft.file.text(subject) + " is an interface or an inner class");
        }
        if (!rest.isEmpty() && rest.peek().getSimpleName().equals("withParameterTypes")) {
            candidates = MemberSelectors.withParameters(draft, candidates, Calls.arguments(rest.remove()));
        }
        List<Expression> arguments = MemberCall.takeArguments(rest);
        if (arguments != null) {
            candidates = Arrays.asList(Members.choose(candidates, arguments)
                    .orElseThrow(() -> new Unconvertible("no single constructor fits the arguments")));
        }
        return candidates.stream()
                .map(constructor -> new MemberCall(
                        constructor,
                        constructor.getDeclaringType(),
                        null,
                        arguments == null && constructor.getParameterTypes().isEmpty()
                                ? Collections.emptyList()
                                : arguments,
                        null))
                .collect(Collectors.toList());
    }

    private static boolean isInner(JavaType.FullyQualified type) {
        return type.getOwningClass() != null && !type.hasFlags(Flag.Static);
    }

    /** The outcomes are written once for each constructor, so they must not make anything or take turns. */
    private static void checkRepeatable(Deque<J.MethodInvocation> outcomes) {
        List<Expression> values = outcomes.stream()
                .flatMap(outcome -> Calls.arguments(outcome).stream())
                .collect(Collectors.toList());
        boolean returns = outcomes.element().getSimpleName().equals("thenReturn");
        boolean plain = values.stream()
                .allMatch(value -> value instanceof J.Identifier
                        || value instanceof J.FieldAccess
                        || value instanceof J.Literal
                        || !returns);
        if (values.size() != 1 || !plain) {
            throw new Unconvertible(
                    "withAnyArguments on several constructors needs one outcome, and a value to return in a variable");
        }
    }

    private void loopOverConstructors(J.MethodInvocation statement, JavaType type, Outcomes outcomes) {
        draft.mocks(statement, type);
        draft.silenced.add(statement);
        String name = draft.parameterName("constructor");
        String indent = draft.file.indentAt(draft.file.span(statement).start());
        Code mock =
                Code.call(Names.MOCKS, "mockMethod", Names.literal(type), "\"<init>\"", name + ".getParameterTypes()");
        draft.edits.replace(
                draft.edits.withSemicolon(statement),
                Code.of(
                        "for (",
                        Code.type("java.lang.reflect.Constructor"),
                        "<?> " + name + " : ",
                        Names.literal(type),
                        ".getConstructors()) {\n",
                        indent + draft.indentStep(),
                        mock,
                        outcomes.code(),
                        ";\n" + indent + "}"));
    }
}
