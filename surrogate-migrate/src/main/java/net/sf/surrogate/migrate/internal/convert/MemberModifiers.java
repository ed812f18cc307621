package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Converts {@code suppress}, {@code stub} and {@code replace}. */
final class MemberModifiers {
    private final Draft draft;
    private final Answers answers;
    private final Map<J, Set<JavaType>> suppressedConstructors = new LinkedHashMap<>();

    MemberModifiers(Draft draft, Answers answers) {
        this.draft = draft;
        this.answers = answers;
    }

    void convertSuppress(J.MethodInvocation suppress) {
        List<JavaType.Method> members =
                MemberSelectors.read(draft, Calls.arguments(suppress).get(0));
        if (members.isEmpty()) {
            throw new Unconvertible("suppress names no member");
        }
        if (members.get(0).isConstructor()) {
            suppressConstructors(suppress, members);
        } else {
            draft.replaceByStatements(
                    suppress,
                    members.stream()
                            .map(method -> Code.of(mock(suppress, method), emptyOutcome(method)))
                            .collect(Collectors.toList()));
        }
    }

    /** A suppressed method returns zero, false, a space for a char, or else null. */
    private static String emptyOutcome(JavaType.Method method) {
        JavaType result = method.getReturnType();
        if (result == JavaType.Primitive.Char) {
            return ".willReturn(' ')";
        }
        return result == JavaType.Primitive.Void || Types.isPrimitive(result)
                ? ".willDoNothing()"
                : ".willReturn(null)";
    }

    void convertStub(J.MethodInvocation stub) {
        J.MethodInvocation outcome = outcomeOf(stub);
        Code mock = mock(
                outcome, MemberSelectors.single(draft, Calls.arguments(stub).get(0)));
        draft.edits.replace(
                outcome, Code.of(mock, new Outcomes(draft, answers, Arrays.asList(outcome), Code.NONE).code()));
    }

    void convertReplace(J.MethodInvocation replace) {
        J.MethodInvocation with = outcomeOf(replace);
        JavaType.Method replaced =
                MemberSelectors.single(draft, Calls.arguments(replace).get(0));
        Expression replacement = Calls.arguments(with).get(0);
        String call = draft.parameterName("call");
        Code answer;
        if (Types.isSubtype(replacement.getType(), "java.lang.reflect.Method")) {
            JavaType.Method other = MemberSelectors.single(draft, replacement);
            if (!replaced.hasFlags(Flag.Static) || !other.hasFlags(Flag.Static)) {
                throw new Unconvertible("PowerMock replaces one method by another only if both are static");
            }
            answer = Code.of(
                    Code.type(Names.WHITEBOX),
                    ".invokeMethod(",
                    Names.literal(other.getDeclaringType()),
                    ", \"" + other.getName() + "\", " + call + ".args())");
        } else {
            answer = throughHandler(with, replaced, replacement, call);
        }
        draft.edits.replace(
                with,
                Code.of(mock(with, replaced), draft.gapBefore(with), ".willAnswer(" + call + " -> ", answer, ")"));
    }

    private Code throughHandler(
            J.MethodInvocation statement, JavaType.Method replaced, Expression handler, String call) {
        draft.blockOf(statement);
        String name = draft.newName("handler");
        draft.edits.insertBefore(
                statement, Code.of(Code.type("java.lang.reflect.InvocationHandler"), " " + name + " = ", handler, ";"));
        Code owner = Names.literal(replaced.getDeclaringType());
        List<Object> signature = new ArrayList<>(Arrays.asList("\"" + replaced.getName() + "\""));
        replaced.getParameterTypes().forEach(type -> signature.add(Names.literal(type)));
        String method = draft.newName("replaced");
        String line = "\n" + draft.file.indentAt(draft.file.span(statement).start());
        String inner = line + draft.indentStep();
        return Code.of(
                "{" + inner,
                Code.type("java.lang.reflect.Method"),
                " " + method + " = ",
                owner,
                ".getDeclaredMethod(",
                Code.join(", ", signature),
                ");",
                replaced.hasFlags(Flag.Public) ? "" : inner + method + ".setAccessible(true);",
                inner + "return " + name + ".invoke(",
                replaced.hasFlags(Flag.Static) ? owner : call + ".target()",
                ", " + method + ", " + call + ".args());" + line + "}");
    }

    private J.MethodInvocation outcomeOf(J.MethodInvocation first) {
        List<J.MethodInvocation> chain = draft.chain(first);
        if (chain.size() != 2) {
            throw new Unconvertible("the outcome is not in the same statement");
        }
        return chain.get(1);
    }

    /** PowerMock changes the one body, so overrides stay real. */
    private Code mock(J.MethodInvocation statement, JavaType.Method method) {
        JavaType.FullyQualified owner = method.getDeclaringType();
        checkPrepared(owner);
        draft.mocks(statement, owner);
        boolean fixed = owner.hasFlags(Flag.Final)
                || Stream.of(Flag.Static, Flag.Private, Flag.Final).anyMatch(method::hasFlags);
        return Code.of(new MemberCall(method, owner, null, null, null).mock(draft), fixed ? "" : ".exceptOverrides()");
    }

    private void checkPrepared(JavaType type) {
        if (!draft.setting.family().prepares(Types.name(type))
                && !Types.name(type).startsWith("java.")) {
            throw new Unconvertible(Names.simple(type) + " is not prepared, so this may have had no effect");
        }
    }

    /** An annotation takes the statement's place, so that must hold for a whole test. */
    private void suppressConstructors(J.MethodInvocation suppress, List<JavaType.Method> constructors) {
        J.MethodDeclaration method = draft.file
                .methodAround(suppress)
                .filter(around -> (Lifecycle.isTest(around) || Lifecycle.isBefore(around))
                        && draft.blockOf(suppress).equals(around.getBody()))
                .orElseThrow(() -> new Unconvertible(
                        "constructors can only be suppressed for a whole test, from its method or a @Before method"));
        J annotated = Lifecycle.isTest(method)
                ? method
                : draft.file.enclosing(method, J.ClassDeclaration.class).get(0);
        for (JavaType.Method constructor : constructors) {
            JavaType.FullyQualified type = constructor.getDeclaringType();
            if (!constructors.containsAll(Members.constructors(type))) {
                throw new Unconvertible("only some constructors of " + Names.simple(type)
                        + " are suppressed, and Surrogate suppresses all");
            }
            if (draft.file.within(method, J.NewClass.class).stream()
                    .anyMatch(creation -> draft.file.span(creation).start()
                                    < draft.file.span(suppress).start()
                            && Types.isSubtype(creation.getType(), Types.name(type)))) {
                throw new Unconvertible(Names.simple(type) + " is constructed before its constructor is suppressed");
            }
            checkPrepared(type);
            suppressedConstructors
                    .computeIfAbsent(annotated, key -> new LinkedHashSet<>())
                    .add(type);
        }
        draft.mocking.add(suppress);
        draft.edits.remove(suppress);
    }

    void annotateSuppressedConstructors() {
        suppressedConstructors.forEach((declaration, types) -> {
            Code literals = Code.join(", ", types.stream().map(Names::literal).collect(Collectors.toList()));
            draft.edits.insertBefore(
                    declaration,
                    Code.of(
                            "@",
                            Code.type(Names.SUPPRESS_CONSTRUCTOR),
                            types.size() == 1 ? "(" : "({",
                            literals,
                            types.size() == 1 ? ")" : "})"));
        });
    }
}
