package net.sf.surrogate.migrate.internal.convert;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.Span;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Members;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Statement;

/** Replaces PowerMock's runner, rule and annotations. */
final class Runners {
    private static final String RUN_WITH = "org.junit.runner.RunWith";
    private static final String RUNNER = "org.powermock.modules.junit4.PowerMockRunner";
    private static final String DELEGATE = "org.powermock.modules.junit4.PowerMockRunnerDelegate";
    private static final String POWERMOCK_RULE = "org.powermock.modules.junit4.rule.PowerMockRule";
    private static final Set<String> MOCKITO_FIELDS =
            Backports.setOf("org.mockito.Mock", "org.mockito.Spy", "org.mockito.Captor", "org.mockito.InjectMocks");
    private static final Set<String> PLAIN_RUNNERS =
            Backports.setOf("org.junit.runners.JUnit4", "org.junit.runners.BlockJUnit4ClassRunner");

    private final Draft draft;

    Runners(Draft draft) {
        this.draft = draft;
    }

    static boolean isRunByPowerMock(Family family) {
        return family.files().stream()
                .flatMap(file -> file.all(J.ClassDeclaration.class).stream())
                .anyMatch(Runners::startsPowerMock);
    }

    private static boolean startsPowerMock(J.ClassDeclaration type) {
        return runner(type).isPresent() || powerMockRule(type).isPresent();
    }

    private static Optional<J.Annotation> runner(J.ClassDeclaration type) {
        return annotation(type, RUN_WITH).filter(runWith -> valueOf(runWith).equals(RUNNER));
    }

    private static Optional<J.Annotation> annotation(J.ClassDeclaration type, String name) {
        return type.getLeadingAnnotations().stream()
                .filter(annotation -> Calls.isOfType(annotation, name))
                .findFirst();
    }

    private static String valueOf(J.Annotation annotation) {
        return Calls.attribute(annotation, "value").stream()
                .findFirst()
                .flatMap(Types::ofLiteral)
                .map(Types::name)
                .orElse("");
    }

    private static Optional<Statement> powerMockRule(J.ClassDeclaration type) {
        return type.getBody().getStatements().stream()
                .filter(member -> member instanceof J.VariableDeclarations field
                        && Types.name(field.getType()).equals(POWERMOCK_RULE))
                .findFirst();
    }

    /**
     * Converts a class's header.
     *
     * @param needs what the mocks of the class's family need
     */
    void convert(J.ClassDeclaration type, RuleNeeds needs) {
        RuleFields fields = new RuleFields(draft);
        if (needsOwnRule(type, needs)) {
            if (Lifecycle.isJunit3(type)) {
                throw new Unconvertible("a JUnit 3 TestCase cannot have Surrogate's rule");
            }
            if (needs.perClass()) {
                fields.add(
                        "org.junit.ClassRule",
                        "static ",
                        Names.RULE,
                        "surrogateForClass",
                        Code.of("new ", Code.type(Names.RULE), "()"));
            }
            fields.add("org.junit.Rule", "", Names.RULE, "surrogate", Code.of("new ", Code.type(Names.RULE), "()"));
        }
        runner(type).ifPresent(runWith -> replaceRunner(type, runWith, fields));
        if (isRunByPowerMock(draft.setting.family())) {
            type.getBody().getStatements().forEach(this::makeRulePublic);
        }
        Optional<Statement> replaced = powerMockRule(type);
        if (replaced.isPresent()) {
            fields.replace(replaced.get());
        } else {
            fields.addTo(type);
        }
    }

    /** Makes a rule's field public. PowerMock's runner takes any, and JUnit's refuses the whole class. */
    private void makeRulePublic(Statement member) {
        if (!(member instanceof J.VariableDeclarations field)
                || !Calls.hasAnnotation(field.getLeadingAnnotations(), "org.junit.Rule")
                || field.hasModifier(J.Modifier.Type.Public)
                || Types.name(field.getType()).equals(POWERMOCK_RULE)) {
            return;
        }
        List<J.Annotation> annotations = field.getLeadingAnnotations();
        int start = draft.file.skipSpace(
                draft.file.span(annotations.get(annotations.size() - 1)).end());
        Span modifiers = new Span(
                start,
                draft.file
                        .span(Objects.requireNonNull(field.getTypeExpression()))
                        .start());
        draft.edits.replace(
                modifiers,
                Code.of("public " + draft.file.text(modifiers).replaceFirst("\\b(private|protected)\\s+", "")));
    }

    /** The rule goes where PowerMock was started, or else on the first class of a hierarchy that has tests. */
    private boolean needsOwnRule(J.ClassDeclaration type, RuleNeeds needs) {
        boolean inherited = relatives()
                .anyMatch(other -> !other.equals(type) && isSubclass(type, other) && wouldHoldRule(other, needs));
        return wouldHoldRule(type, needs) && !inherited;
    }

    private boolean wouldHoldRule(J.ClassDeclaration type, RuleNeeds needs) {
        boolean startedElsewhere = relatives()
                .anyMatch(other -> startsPowerMock(other) && (isSubclass(type, other) || isSubclass(other, type)));
        return needs.perTest(type)
                && (startsPowerMock(type)
                        || (!startedElsewhere && (Lifecycle.hasTests(type) || Lifecycle.isJunit3(type))));
    }

    private Stream<J.ClassDeclaration> relatives() {
        return draft.setting.family().files().stream().flatMap(file -> file.all(J.ClassDeclaration.class).stream());
    }

    private static boolean isSubclass(J.ClassDeclaration type, J.ClassDeclaration of) {
        return Types.isSubtype(type.getType(), Types.name(of.getType()));
    }

    private void replaceRunner(J.ClassDeclaration type, J.Annotation runWith, RuleFields fields) {
        Optional<J.Annotation> delegate = annotation(type, DELEGATE);
        delegate.ifPresent(draft.edits::remove);
        Optional<J.Annotation> special = delegate.filter(
                annotation -> !valueOf(annotation).isEmpty() && !PLAIN_RUNNERS.contains(valueOf(annotation)));
        boolean hasMocks = relatives()
                .filter(other -> isSubclass(other, type))
                .flatMap(other -> Members.fields(other.getType()).stream())
                .flatMap(field -> field.getAnnotations().stream())
                .anyMatch(annotation -> MOCKITO_FIELDS.contains(Types.name(annotation)));
        if (hasMocks && Lifecycle.isJunit3(type)) {
            throw new Unconvertible("Mockito's runner cannot run a JUnit 3 TestCase");
        }
        Expression value = Calls.attribute(runWith, "value").get(0);
        boolean mockito1 = draft.setting.staysOnMockito1();
        if (special.isPresent() && !valueOf(special.get()).contains("MockitoJUnitRunner")) {
            draft.edits.replace(
                    value, Code.of(Calls.attribute(special.get(), "value").get(0)));
            if (hasMocks) {
                fields.add(
                        "org.junit.Rule",
                        "",
                        "org.mockito.junit.MockitoRule",
                        "mockito",
                        Code.of(
                                Code.type("org.mockito.junit.MockitoJUnit"),
                                mockito1 ? ".rule()" : ".rule().silent()"));
            }
        } else if (hasMocks) {
            draft.edits.replace(
                    value,
                    mockito1
                            ? Code.of(Code.type("org.mockito.runners.MockitoJUnitRunner"), ".class")
                            : Code.of(Code.type("org.mockito.junit.MockitoJUnitRunner"), ".Silent.class"));
        } else if (inheritsAnotherRunner(type)) {
            draft.edits.replace(value, Code.of(Code.type("org.junit.runners.JUnit4"), ".class"));
        } else {
            draft.edits.remove(runWith);
        }
    }

    private boolean inheritsAnotherRunner(J.ClassDeclaration type) {
        return Types.lineage(type.getType()).stream()
                .skip(1)
                .filter(ancestor -> ancestor.getAnnotations().stream()
                        .anyMatch(annotation -> Types.name(annotation).equals(RUN_WITH)))
                .anyMatch(ancestor -> relatives()
                        .noneMatch(other -> runner(other).isPresent()
                                && Types.name(other.getType()).equals(Types.name(ancestor))));
    }
}
