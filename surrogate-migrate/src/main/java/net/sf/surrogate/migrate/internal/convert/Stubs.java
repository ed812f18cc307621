package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Converts {@code when(..)} and {@code do…().when(..)}. Those on ordinary mock objects stay Mockito's. */
final class Stubs {
    private final Draft draft;
    private final Answers answers;
    private final MockObjects objects;

    Stubs(Draft draft, Answers answers, MockObjects objects) {
        this.draft = draft;
        this.answers = answers;
        this.objects = objects;
    }

    /** {@code when(..).then…} and {@code given(..).will…}. */
    void convertWhen(J.MethodInvocation when) {
        List<Expression> arguments = Calls.arguments(when);
        List<J.MethodInvocation> chain = draft.chain(when);
        J.MethodInvocation statement = chain.get(chain.size() - 1);
        Deque<J.MethodInvocation> rest = new ArrayDeque<>(chain.subList(1, chain.size()));
        if (arguments.size() == 1) {
            if (Calls.bare(arguments.get(0)) instanceof J.MethodInvocation call && isMockedStatic(call)) {
                stub(statement, MemberCall.written(call), rest, Code.NONE, call.equals(arguments.get(0)));
            } else {
                if (arguments.get(0) instanceof J.MethodInvocation call && call.getSelect() != null) {
                    objects.shieldPrivateMethods(call.getSelect(), call.getMethodType(), rest);
                }
                keepInMockito(when);
            }
            return;
        }
        MemberCall call = MemberCall.named(draft, arguments.get(0), Calls.argumentsFrom(when, 1), rest);
        shield(call, rest);
        if (MockObjects.isMockitos(call)) {
            J.MethodInvocation end = chain.get(chain.size() - 1 - rest.size());
            Code made = objects.call(
                    call,
                    Objects.requireNonNull(call.receiver()),
                    call.canBeWritten(draft) && fit(rest, call.result()));
            draft.silenced.add(end);
            draft.edits.replace(end, Code.of(draft.likeThe(when, Names.MOCKITO, "when"), "(", made, ")"));
        } else {
            stub(statement, call, rest, Code.NONE, false);
        }
    }

    /** Whether Mockito's typed stub takes the outcomes of PowerMock's untyped one. */
    private static boolean fit(Collection<J.MethodInvocation> outcomes, JavaType result) {
        return result != JavaType.Primitive.Void
                && outcomes.stream()
                        .filter(outcome -> outcome.getSimpleName().equals("thenReturn"))
                        .flatMap(outcome -> Calls.arguments(outcome).stream())
                        .allMatch(value -> Types.isAssignable(value.getType(), result));
    }

    private boolean isMockedStatic(J.MethodInvocation call) {
        if (!Calls.isStatic(call)) {
            return false;
        }
        Family family = draft.setting.family();
        String owner = Calls.owner(call);
        // PowerMock replaces a call of the JDK by the class that the call names, which may inherit the method.
        String named =
                call.getSelect() == null ? "" : Types.name(call.getSelect().getType());
        if (family.mocksStaticsOf(owner, draft.file, call)
                || (named.startsWith("java.") && family.mocksStaticsOf(named, draft.file, call))) {
            return true;
        }
        if (family.mocksAnyStatics() && !family.declares(owner)) {
            throw new Unconvertible(Names.simple(JavaType.ShallowClass.build(owner))
                    + " is not mocked here, so this stubs whichever mock " + call.getSimpleName() + " calls last");
        }
        return false;
    }

    /** {@code doReturn(..).when(..)} and its kin. */
    void convertDo(J.MethodInvocation first) {
        List<J.MethodInvocation> chain = draft.chain(first);
        List<J.MethodInvocation> outcomes =
                Backports.takeWhile(chain, link -> !link.getSimpleName().matches("when|given"));
        Deque<J.MethodInvocation> rest = new ArrayDeque<>(chain.subList(outcomes.size(), chain.size()));
        J.MethodInvocation when = rest.poll();
        if (when == null) {
            if (Api.POWERMOCKITO.declares(first)) {
                throw new Unconvertible("when(..) must follow in the same statement");
            }
            return;
        }
        J.MethodInvocation statement = chain.get(chain.size() - 1);
        Expression target = Calls.arguments(when).get(0);
        if (Calls.arguments(when).size() > 1) {
            MemberCall call = MemberCall.named(draft, target, Calls.argumentsFrom(when, 1), rest);
            shield(call, outcomes);
            if (MockObjects.isMockitos(call)) {
                keepInMockito(first);
                Code stubber = Code.of(outcomes.get(outcomes.size() - 1), draft.gapBefore(when), ".when(", target, ")");
                draft.silenced.add(statement);
                draft.edits.replace(statement, objects.call(call, stubber, call.canBeWritten(draft)));
            } else {
                stub(statement, call, outcomes, draft.gapBefore(when), false);
            }
        } else if (Types.isSubtype(target.getType(), "java.lang.Class") && rest.isEmpty()) {
            J.MethodInvocation call = draft.staticCallAfter(statement);
            draft.edits.remove(call);
            stub(statement, MemberCall.written(call), outcomes, draft.gapBefore(when), false);
        } else {
            objects.shieldPrivateMethods(target, statement.getMethodType(), outcomes);
            keepInMockito(first);
        }
    }

    private void shield(MemberCall call, Collection<J.MethodInvocation> outcomes) {
        Optional.ofNullable(call.receiver())
                .ifPresent(mock -> objects.shieldPrivateMethods(mock, call.member(), outcomes));
    }

    private void keepInMockito(J.MethodInvocation call) {
        if (Api.POWERMOCKITO.declares(call)) {
            if (draft.setting.staysOnMockito1()
                    && call.getSimpleName().equals("doReturn")
                    && Calls.arguments(call).size() > 1) {
                throw new Unconvertible("Mockito 1's doReturn takes one value");
            }
            draft.redirect(call, Names.MOCKITO, call.getSimpleName());
        }
    }

    /**
     * Replaces the statement with Surrogate's stub.
     *
     * @param typed whether the compiler has already checked the values against the call's result
     */
    private void stub(
            J.MethodInvocation statement,
            MemberCall call,
            Collection<J.MethodInvocation> outcomeCalls,
            Object firstGap,
            boolean typed) {
        if (!draft.setting.fromMockito1() && call.neverMatches()) {
            draft.removeWithoutEffect(
                    statement, "removed a stub that had no effect: a matcher's type is not that of its parameter");
            return;
        }
        Outcomes outcomes = new Outcomes(draft, answers, outcomeCalls, firstGap);
        draft.edits.replace(statement, stub(statement, call, outcomes, typed));
    }

    Code stub(J.MethodInvocation statement, MemberCall call, Outcomes outcomes, boolean typed) {
        draft.requireUnusedResult(statement);
        outcomes.checkAnswersOf(call.member());
        draft.mocks(statement, call.type());
        draft.silenced.add(statement);
        if (call.canBeWritten(draft) && (typed || outcomes.fit(call.result()))) {
            return Code.of(Code.call(Names.MOCKS, "whenCalled", call.lambda(draft, statement)), outcomes.code());
        }
        Expression receiver = call.receiver();
        Code on = Code.NONE;
        if (receiver != null && !call.member().hasFlags(Flag.Static)) {
            objects.prepareToStub(call, receiver);
            on = Code.of(".on(", receiver, ")");
        }
        return Code.of(call.mock(draft), on, call.narrowing(draft, "given"), outcomes.code());
    }
}
