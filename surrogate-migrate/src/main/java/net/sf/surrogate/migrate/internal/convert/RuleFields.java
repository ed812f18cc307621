package net.sf.surrogate.migrate.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.source.Code;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import net.sf.surrogate.migrate.internal.source.Span;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Statement;

/** The rules that one class gains. */
final class RuleFields {
    private record Field(Code annotation, Code declaration) {}

    private final Draft draft;
    private final List<Field> fields = new ArrayList<>();

    RuleFields(Draft draft) {
        this.draft = draft;
    }

    void add(String annotation, String modifier, String type, String name, Code value) {
        fields.add(new Field(
                Code.of("@", Code.type(annotation)),
                Code.of(
                        "public " + modifier + "final ",
                        Code.type(type),
                        " " + draft.parameterName(name) + " = ",
                        value,
                        ";")));
    }

    /** Writes them in the place of PowerMock's rule. */
    void replace(Statement old) {
        if (fields.isEmpty()) {
            draft.edits.remove(old);
        } else {
            draft.edits.replace(
                    draft.edits.withSemicolon(old),
                    lines(draft.file.indentAt(draft.file.span(old).start())));
        }
    }

    /** Writes them after the static fields that open the class, or else at its top. */
    void addTo(J.ClassDeclaration type) {
        if (fields.isEmpty()) {
            return;
        }
        JavaFile file = draft.file;
        Optional<Integer> afterStatics = Backports.takeWhile(
                        type.getBody().getStatements(),
                        member -> member instanceof J.VariableDeclarations field
                                && field.hasModifier(J.Modifier.Type.Static))
                .stream()
                .reduce((first, second) -> second)
                .map(last -> draft.edits.withSemicolon(last).end());
        int position = draft.edits.pastTrailingComment(
                afterStatics.orElse(file.span(type.getBody()).start() + 1));
        boolean blankLineFollows = Backports.lines(file.text().substring(position))
                .limit(2)
                .allMatch(line -> line.trim().isEmpty());
        String indent = file.indentAt(file.span(type).start()) + draft.indentStep();
        String before = afterStatics.isPresent() || blankLineFollows ? "\n\n" : "\n";
        draft.edits.replace(Span.at(position), Code.of(before + indent, lines(indent), blankLineFollows ? "" : "\n"));
    }

    private Code lines(String indent) {
        return Code.join(
                "\n\n" + indent,
                fields.stream()
                        .map(field -> Code.of(field.annotation(), "\n" + indent, field.declaration()))
                        .collect(Collectors.toList()));
    }
}
