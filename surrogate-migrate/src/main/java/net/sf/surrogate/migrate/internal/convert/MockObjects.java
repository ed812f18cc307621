package net.sf.surrogate.migrate.internal.convert;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Keeps ordinary mock objects with Mockito, and finds those that only PowerMock could make. */
final class MockObjects {
    private static final Set<String> UNMOCKABLE = Backports.setOf("java.lang.String", "java.lang.Class");

    private final Draft draft;
    private final PrivateMethodRules privateRules;
    private final Set<String> waitingForMockito5 = new HashSet<>();

    MockObjects(Draft draft) {
        this.draft = draft;
        privateRules = new PrivateMethodRules(draft);
    }

    /** Mockito intercepts every instance method of its mocks that is not private. */
    static boolean isMockitos(MemberCall call) {
        return call.receiver() != null
                && !call.member().hasFlags(Flag.Private)
                && !call.member().hasFlags(Flag.Static);
    }

    /** Makes the call on a mock, a stubber's or a verifier's; by reflection unless it can be written. */
    Code call(MemberCall call, Object on, boolean written) {
        List<Expression> arguments = Objects.requireNonNull(call.arguments());
        if (written) {
            return call.expression(draft, on);
        }
        return Code.of(
                Code.type(Names.WHITEBOX),
                ".invokeMethod(",
                on,
                ", \"" + call.member().getName() + "\"",
                arguments.isEmpty() ? "" : ", ",
                draft.asWritten(arguments),
                ")");
    }

    /** {@code mock(..)} or {@code spy(object)}. */
    void convert(J.MethodInvocation creation) {
        List<Expression> arguments = Calls.arguments(creation);
        if (!arguments.isEmpty()) {
            Expression subject = arguments.get(0);
            checkMockable(
                    Types.isClassLiteral(subject) ? Types.ofLiteral(subject).orElse(null) : subject.getType());
        }
        if (Api.POWERMOCKITO.declares(creation)) {
            draft.redirect(creation, Names.MOCKITO, creation.getSimpleName());
        }
    }

    void checkField(J.VariableDeclarations field) {
        boolean mock = Calls.hasAnnotation(field.getLeadingAnnotations(), "org.mockito.Mock");
        if (mock || Calls.hasAnnotation(field.getLeadingAnnotations(), "org.mockito.Spy")) {
            checkMockable(field.getType());
        }
        if (Calls.hasAnnotation(field.getLeadingAnnotations(), "org.easymock.Mock", "org.easymock.TestSubject")) {
            throw new Unconvertible("PowerMock's runner fills this field for EasyMock");
        }
        Expression initial = field.getVariables().get(0).getInitializer();
        if (mock
                && initial != null
                && initial.getType() != JavaType.Primitive.Null
                && Runners.isRunByPowerMock(draft.setting.family())) {
            keepInitialValue(field);
        }
    }

    /** Takes {@code @Mock} off a field that has a value, since PowerMock keeps that value and Mockito would replace it. */
    private void keepInitialValue(J.VariableDeclarations field) {
        boolean isInjected = draft.setting.family().files().stream()
                .flatMap(file -> file.all(J.Annotation.class).stream())
                .anyMatch(annotation -> Calls.isOfType(annotation, "org.mockito.InjectMocks"));
        boolean isReplacedByHand = draft.setting.family().files().stream()
                .flatMap(file -> file.all(J.MethodInvocation.class).stream())
                .anyMatch(call -> Calls.owner(call).equals("org.mockito.MockitoAnnotations"));
        if (isInjected || isReplacedByHand || field.getVariables().size() > 1) {
            throw new Unconvertible("PowerMock keeps the value of a @Mock field that has one, and Mockito replaces it");
        }
        field.getLeadingAnnotations().stream()
                .filter(annotation -> Calls.isOfType(annotation, "org.mockito.Mock"))
                .forEach(draft.edits::remove);
        draft.notes.add(Remark.at(
                draft.file, field, "removed a @Mock that had no effect: PowerMock kept the field's own value"));
    }

    private void checkMockable(@Nullable JavaType type) {
        if (UNMOCKABLE.contains(Types.name(type)) && draft.setting.family().prepares(Types.name(type))) {
            throw new Unconvertible("Mockito cannot mock " + Names.simple(type));
        }
        if (!draft.setting.toMockito5()
                && Types.lineage(type).stream().anyMatch(this::isFinalButPrepared)
                && waitingForMockito5.add(Types.name(type))) {
            throw new Unconvertible(
                    "a mock of " + Names.simple(type)
                            + ", which is final or has final methods, needs Mockito 5, which must wait until PowerMock is gone");
        }
    }

    private boolean isFinalButPrepared(JavaType.Class type) {
        boolean isFinal = type.hasFlags(Flag.Final);
        // PowerMock cannot change the JDK's classes, but mocks its final ones by copying them.
        if (Types.name(type).startsWith("java.")) {
            return isFinal;
        }
        return draft.setting.family().prepares(Types.name(type))
                && (isFinal
                        || type.getMethods().stream()
                                .anyMatch(method -> method.hasFlags(Flag.Final)
                                        && !method.hasFlags(Flag.Static)
                                        && !method.hasFlags(Flag.Private)));
    }

    /** On PowerMock's mock of a prepared class, real code finds the private methods mocked too. On Mockito's it does not. */
    void shieldPrivateMethods(
            Expression mock, JavaType.@Nullable Method stubbed, Collection<J.MethodInvocation> outcomes) {
        if (outcomes.stream().noneMatch(outcome -> outcome.getSimpleName().endsWith("CallRealMethod"))
                || stubbed == null
                || !mocksPrivateMethods(mock)) {
            return;
        }
        if (!draft.setting.sources().hasSource(Types.name(stubbed.getDeclaringType()))) {
            throw new Unconvertible("real code runs on the mock " + draft.file.text(mock)
                    + ", whose private methods PowerMock mocks, and its source is not at hand");
        }
        for (JavaType.Method callee : draft.setting.sources().calls().calleesOf(stubbed)) {
            if (callee.hasFlags(Flag.Private) && !callee.hasFlags(Flag.Static) && !callee.isConstructor()) {
                privateRules.start(
                        new MemberCall(callee, callee.getDeclaringType(), mock, null, null), mock, ".willDoNothing()");
            }
        }
    }

    void prepareToVerify(MemberCall call, Expression object) {
        if (privateRules.noteReceiver(call, object).size() > 1) {
            throw new Unconvertible(call + " is watched on two objects, whose calls Surrogate would count together");
        }
        coverAllCalls(call, object);
    }

    /** The calls that a stub with arguments does not match must stay real on a spy. */
    void prepareToStub(MemberCall call, Expression object) {
        privateRules.noteReceiver(call, object);
        boolean narrow = Backports.orElse(call.arguments(), Collections.<Expression>emptyList()).stream()
                .anyMatch(argument -> !(argument instanceof J.MethodInvocation matcher
                        && Api.MOCKITO.declares(matcher, "any")
                        && Calls.arguments(matcher).isEmpty()));
        if (narrow && !isPowerMocksMock(object)) {
            coverAllCalls(call, object);
        }
    }

    private void coverAllCalls(MemberCall call, Expression object) {
        privateRules.start(call, object, isPowerMocksMock(object) ? ".willDoNothing()" : ".willCallReal()");
    }

    private boolean mocksPrivateMethods(Expression mock) {
        return isPowerMocksMock(mock)
                && Members.methods(mock.getType()).stream()
                        .filter(method -> draft.setting.family().prepares(Types.name(method.getDeclaringType())))
                        .anyMatch(method -> method.hasFlags(Flag.Private) && !method.hasFlags(Flag.Static));
    }

    private boolean isPowerMocksMock(Expression object) {
        return draft.variables
                .declaration(object)
                .filter(variable -> Calls.hasAnnotation(
                                draft.variables.statement(variable).getLeadingAnnotations(), "org.mockito.Mock")
                        || draft.variables.values(variable).stream()
                                .anyMatch(value -> Calls.bare(value) instanceof J.MethodInvocation call
                                        && Api.POWERMOCKITO.declares(call, "mock")))
                .isPresent();
    }
}
