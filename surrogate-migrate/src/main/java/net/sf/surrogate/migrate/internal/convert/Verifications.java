package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;

/** Converts {@code verifyStatic}, {@code verifyNew}, {@code verifyPrivate} and {@code verifyNoMoreInteractions}. */
final class Verifications {
    private final Draft draft;
    private final MockObjects objects;

    Verifications(Draft draft, MockObjects objects) {
        this.draft = draft;
        this.objects = objects;
    }

    void convertStatic(J.MethodInvocation verify) {
        J.MethodInvocation call = draft.staticCallAfter(verify);
        List<Expression> mode = Calls.arguments(verify).stream()
                .filter(argument -> !Types.isSubtype(argument.getType(), "java.lang.Class"))
                .collect(Collectors.toList());
        Code assertion = assertion(verify, MemberCall.written(call), mode);
        draft.edits.remove(call);
        draft.edits.replace(verify, assertion);
    }

    void convertNew(J.MethodInvocation verify) {
        List<J.MethodInvocation> chain = draft.chain(verify);
        J.MethodInvocation statement = chain.get(chain.size() - 1);
        Deque<J.MethodInvocation> rest = new ArrayDeque<>(chain.subList(1, chain.size()));
        MemberCall call = ConstructorStubs.read(draft, Calls.arguments(verify).get(0), rest)
                .get(0);
        if (!draft.setting.family().mocksConstructorsOf(Types.name(call.type()))) {
            throw new Unconvertible("verifyNew has no whenNew of the same class");
        }
        draft.edits.replace(statement, assertion(statement, call, Calls.argumentsFrom(verify, 1)));
    }

    void convertPrivate(J.MethodInvocation verify) {
        List<J.MethodInvocation> chain = draft.chain(verify);
        if (chain.size() < 2) {
            throw new Unconvertible("invoke(..) must follow in the same statement");
        }
        J.MethodInvocation statement = chain.get(chain.size() - 1);
        Deque<J.MethodInvocation> rest = new ArrayDeque<>(chain.subList(2, chain.size()));
        MemberCall call = MemberCall.named(draft, Calls.arguments(verify).get(0), Calls.arguments(chain.get(1)), rest);
        if (MockObjects.isMockitos(call)) {
            draft.silenced.add(statement);
            Code verifier = Code.of(
                    draft.likeThe(verify, Names.MOCKITO, "verify"), "(", draft.asWritten(Calls.arguments(verify)), ")");
            draft.edits.replace(statement, objects.call(call, verifier, call.canBeWritten(draft)));
            return;
        }
        Expression receiver = call.receiver();
        if (receiver != null && !call.member().hasFlags(Flag.Static)) {
            objects.prepareToVerify(call, receiver);
        }
        draft.edits.replace(statement, assertion(statement, call, Calls.argumentsFrom(verify, 1)));
    }

    /** Splits the classes, which are now Surrogate's, from the objects. */
    void convertNoMore(J.MethodInvocation verify) {
        List<Code> statements = new ArrayList<>();
        List<Expression> mocks = new ArrayList<>();
        for (Expression subject : Calls.arguments(verify)) {
            if (!Types.isSubtype(subject.getType(), "java.lang.Class")) {
                checkNoPrivateCallsCount(verify, subject);
                mocks.add(subject);
            } else if (draft.setting.family().mocksConstructorsOf(Types.name(draft.classOf(subject)))) {
                throw new Unconvertible(
                        verify.getSimpleName() + " covers the constructors of " + draft.file.text(subject));
            } else {
                checkFailureIsNotInspected();
                draft.mocking.add(verify);
                statements.add(Code.of(
                        Code.call(Names.ASSERTIONS, "assertThat", Code.call(Names.MOCKS, "mockStaticMethods", subject)),
                        ".hadNoOtherCalls()"));
            }
        }
        if (statements.isEmpty()) {
            if (Api.POWERMOCKITO.declares(verify)) {
                draft.redirect(verify, Names.MOCKITO, "verifyNoMoreInteractions");
            }
            return;
        }
        if (!mocks.isEmpty()) {
            statements.add(Code.of(
                    draft.likeThe(verify, Names.MOCKITO, "verifyNoMoreInteractions"),
                    "(",
                    Code.join(", ", mocks),
                    ")"));
        }
        draft.replaceByStatements(verify, statements);
    }

    private void checkNoPrivateCallsCount(J.MethodInvocation verify, Expression object) {
        boolean counted = Backports.stream(draft.file.methodAround(verify))
                .flatMap(method -> draft.file.within(method, J.MethodInvocation.class).stream())
                .anyMatch(call -> Api.POWERMOCKITO.declares(call, "verifyPrivate")
                        && draft.file.text(call.getArguments().get(0)).equals(draft.file.text(object)));
        if (counted) {
            throw new Unconvertible(verify.getSimpleName() + " covers the private methods of " + draft.file.text(object)
                    + ", which Mockito does not see");
        }
    }

    private Code assertion(J.MethodInvocation statement, MemberCall call, List<Expression> mode) {
        checkFailureIsNotInspected();
        Code count = mode.isEmpty() ? Code.of(".wasCalledTimes(1)") : count(mode.get(0));
        draft.mocking.add(statement);
        draft.silenced.add(statement);
        return call.canBeWritten(draft)
                ? Code.of(Code.call(Names.ASSERTIONS, "assertThatCall", call.lambda(draft, statement)), count)
                : Code.of(
                        Code.call(Names.ASSERTIONS, "assertThat", call.mock(draft)),
                        call.narrowing(draft, "withArgs"),
                        count);
    }

    private void checkFailureIsNotInspected() {
        if (draft.file.unit().getImports().stream()
                .anyMatch(imported -> imported.getPackageName().startsWith("org.mockito.exceptions."))) {
            throw new Unconvertible("the test may expect one of Mockito's errors, and Surrogate throws its own");
        }
    }

    private Code count(Expression mode) {
        if (mode instanceof J.MethodInvocation call) {
            Code argument = draft.asWritten(Calls.arguments(call));
            Code wait =
                    call.getSelect() instanceof J.MethodInvocation timeout && Api.MOCKITO.declares(timeout, "timeout")
                            ? within(timeout)
                            : null;
            String assertion = switch (wait != null || Api.MOCKITO.declares(call) ? call.getSimpleName() : "") {
                case "times" -> "wasCalledTimes";
                case "never" -> "wasNeverCalled";
                case "atLeastOnce" -> "wasCalled";
                case "atLeast" -> "wasCalledAtLeast";
                case "atMost" -> "wasCalledAtMost";
                default -> null;
            };
            if (assertion != null) {
                return Code.of(Backports.orElse(wait, Code.NONE), "." + assertion + "(", argument, ")");
            }
            if (Api.MOCKITO.declares(call, "atMostOnce")) {
                return Code.of(".wasCalledAtMost(1)");
            }
            if (Api.MOCKITO.declares(call, "timeout")) {
                return Code.of(within(call), ".wasCalledTimes(1)");
            }
        }
        throw new Unconvertible("Surrogate has no assertion for the verification mode " + draft.file.text(mode));
    }

    private Code within(J.MethodInvocation timeout) {
        return Code.of(
                ".within(",
                Code.type("java.time.Duration"),
                ".ofMillis(",
                draft.asWritten(Calls.arguments(timeout)),
                "))");
    }
}
