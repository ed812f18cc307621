package net.sf.surrogate.migrate.internal.convert;

import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.types.Calls;
import net.sf.surrogate.migrate.internal.types.Types;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;

/** Drops the annotations that steered PowerMock's class loader, and converts the one that skips initialisers. */
final class Annotations {
    private final Draft draft;

    Annotations(Draft draft) {
        this.draft = draft;
    }

    void convert(J.Annotation annotation) {
        String type = Types.name(annotation.getType());
        switch (type.startsWith(Names.POWERMOCK_ANNOTATIONS) ? annotation.getSimpleName() : "") {
            case "PrepareForTest", "PrepareOnlyThisForTest", "PrepareEverythingForTest", "PowerMockIgnore" ->
                draft.edits.remove(annotation);
            case "SuppressStaticInitializationFor" -> suppressInitialisers(annotation);
            default -> {}
        }
    }

    private void suppressInitialisers(J.Annotation annotation) {
        // PowerMock compares these names exactly: a pattern only prepares the classes that it matches.
        List<Expression> names = Calls.attribute(annotation, "value").stream()
                .filter(name -> !draft.constant(name).contains("*"))
                .collect(Collectors.toList());
        if (names.isEmpty() || !Runners.isRunByPowerMock(draft.setting.family())) {
            draft.edits.remove(annotation);
            draft.notes.add(
                    Remark.at(draft.file, annotation, "removed a @SuppressStaticInitializationFor that had no effect"));
            return;
        }
        if (!(draft.file.parent(annotation) instanceof J.ClassDeclaration)) {
            throw new Unconvertible("an initialiser can be skipped for a test class, not for one method");
        }
        List<Code> literals = names.stream()
                .flatMap(name -> Backports.stream(draft.setting.sources().find(draft.constant(name))))
                .filter(known -> Types.isVisible(known, draft.file.packageName()))
                .map(Names::literal)
                .collect(Collectors.toList());
        boolean byName = literals.size() < names.size();
        Code values = Code.join(", ", byName ? names : literals);
        draft.edits.replace(
                annotation,
                Code.of(
                        "@",
                        Code.type(Names.SUPPRESS_STATIC_INIT),
                        byName ? "(names = " : "(",
                        names.size() == 1 ? values : Code.of("{", values, "}"),
                        ")"));
        draft.mocking.add(annotation);
        draft.changesStaticState();
    }
}
