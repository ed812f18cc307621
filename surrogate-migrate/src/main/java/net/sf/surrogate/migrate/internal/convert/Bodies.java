package net.sf.surrogate.migrate.internal.convert;

import java.util.List;
import java.util.function.Consumer;
import net.sf.surrogate.migrate.internal.types.Api;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.marker.JavaVersion;
import org.openrewrite.java.tree.J;

/** Hands each call, annotation and field of a file to the class that converts or checks it. */
final class Bodies {
    private static final int JAVA_WITH_LAMBDAS = 8;

    private final Draft draft;
    private final Answers answers;
    private final MockObjects objects;
    private final Stubs stubs;
    private final Verifications verifications;
    private final MemberModifiers modifiers;

    Bodies(Draft draft) {
        this.draft = draft;
        answers = new Answers(draft);
        objects = new MockObjects(draft);
        stubs = new Stubs(draft, answers, objects);
        verifications = new Verifications(draft, objects);
        modifiers = new MemberModifiers(draft, answers);
    }

    void convert() {
        each(draft.file.all(J.MethodInvocation.class), this::convert);
        modifiers.annotateSuppressedConstructors();
        answers.checkNoneIsShared();
        each(draft.file.all(J.Annotation.class), new Annotations(draft)::convert);
        each(draft.file.all(J.VariableDeclarations.class), objects::checkField);
        each(draft.file.all(J.Try.class), new CatchClauses(draft)::convert);
        each(draft.mocking, this::checkPlace);
    }

    private <T extends J> void each(List<T> nodes, Consumer<T> action) {
        nodes.forEach(node -> draft.attempt(node, () -> action.accept(node)));
    }

    private void convert(J.MethodInvocation call) {
        if (WhiteboxCalls.isFieldAccess(call)) {
            new WhiteboxCalls(draft).convertFieldAccess(call);
        } else if (Api.POWERMOCKITO.declares(call)) {
            convertPowerMockito(call);
        } else if (Api.MOCKITO.declares(call)) {
            convertMockito(call);
        } else if (Api.WHITEBOX.declares(call)
                && PowerMockUses.isImport(Calls.owner(call))
                && !MemberSelectors.isPartOfOne(draft, call)
                && !(draft.file.parent(call) instanceof J.MethodInvocation user
                        && WhiteboxCalls.isFieldAccess(user)
                        && call.equals(user.getSelect()))) {
            new WhiteboxCalls(draft).convert(call);
        }
    }

    private void convertPowerMockito(J.MethodInvocation call) {
        switch (isSpyOfAClass(call) ? "mockStatic" : call.getSimpleName()) {
            case "mockStatic" -> new StaticMocks(draft).convert(call);
            case "whenNew" -> new ConstructorStubs(draft, answers, stubs).convert(call);
            case "verifyStatic" -> verifications.convertStatic(call);
            case "verifyNew" -> verifications.convertNew(call);
            case "verifyPrivate" -> verifications.convertPrivate(call);
            case "suppress" -> modifiers.convertSuppress(call);
            case "stub" -> modifiers.convertStub(call);
            case "replace" -> modifiers.convertReplace(call);
            default -> convertMockito(call);
        }
    }

    private static boolean isSpyOfAClass(J.MethodInvocation call) {
        return call.getSimpleName().equals("spy")
                && Types.isSubtype(call.getArguments().get(0).getType(), "java.lang.Class");
    }

    /** Under PowerMock, Mockito's own methods reach static mocks too. */
    private void convertMockito(J.MethodInvocation call) {
        switch (call.getSimpleName()) {
            case "when", "given" -> stubs.convertWhen(call);
            case "doReturn", "doThrow", "doAnswer", "doNothing", "doCallRealMethod" -> stubs.convertDo(call);
            case "willReturn", "willThrow", "willAnswer", "willDoNothing", "willCallRealMethod" ->
                stubs.convertDo(call);
            case "mock", "spy" -> objects.convert(call);
            case "verifyNoMoreInteractions", "verifyZeroInteractions" -> verifications.convertNoMore(call);
            case "reset", "clearInvocations", "inOrder", "verify" -> refuseClasses(call);
            default -> {}
        }
    }

    private static void refuseClasses(J.MethodInvocation call) {
        if (Calls.arguments(call).stream().anyMatch(Types::isClassLiteral)) {
            throw new Unconvertible("Mockito's " + call.getSimpleName() + " cannot take a class that Surrogate mocks");
        }
    }

    private void checkPlace(J use) {
        int java = draft.file
                .unit()
                .getMarkers()
                .findFirst(JavaVersion.class)
                .map(JavaVersion::getMajorVersion)
                .orElse(0);
        if (java > 0 && java < JAVA_WITH_LAMBDAS) {
            throw new Unconvertible(
                    "the tests are compiled for a Java without lambdas; set the compiler's testSource and testTarget to 8");
        }
        if (!(use instanceof J.Annotation)
                && draft.file
                        .methodAround(use)
                        .map(Lifecycle::makesTheTest)
                        .orElseGet(() -> !new Initialisers(draft).postponeThatAround(use))) {
            throw new Unconvertible(
                    "this runs while the test is being made, before Surrogate's mocks are live; move it to a @Before method");
        }
    }
}
