package net.sf.surrogate.migrate.internal.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.openrewrite.java.tree.J;

/** Changes to a file's text. They may nest, but not overlap. No comment is lost. */
public final class Edits {
    private record Edit(Span span, Code code) {}

    private static final Comparator<Edit> OUTERMOST_FIRST = Comparator.<Edit>comparingInt(
                    edit -> edit.span().start())
            .thenComparing(edit -> !edit.span().isEmpty())
            .thenComparingInt(edit -> -edit.span().end());

    private final JavaFile file;
    private final List<Edit> edits = new ArrayList<>();
    private final BitSet copied = new BitSet();

    public Edits(JavaFile file) {
        this.file = file;
    }

    public void replace(J node, Code code) {
        replace(file.span(node), code);
    }

    public void replace(Span span, Code code) {
        edits.add(new Edit(span, code));
    }

    /** Adds a line above a statement or declaration, indented like it. */
    public void insertBefore(J node, Code line) {
        int start = file.span(node).start();
        replace(Span.at(start), Code.of(line, "\n" + file.indentAt(start)));
    }

    /** Adds a line below a statement, indented like it. */
    public void insertAfter(J statement, Code line) {
        Span span = withSemicolon(statement);
        replace(Span.at(pastTrailingComment(span.end())), Code.of("\n" + file.indentAt(span.start()), line));
    }

    /** The end of the line if nothing but a line comment follows the position, and else the position. */
    public int pastTrailingComment(int position) {
        int lineEnd = lineEnd(position);
        String rest = file.text().substring(position, lineEnd).trim();
        return rest.isEmpty() || rest.startsWith("//") ? lineEnd : position;
    }

    public boolean replaces(J node) {
        return edits.stream().anyMatch(edit -> edit.span().equals(file.span(node)));
    }

    /** Removes a statement, declaration or annotation, with its line if it has that to itself. */
    public void remove(J node) {
        Span span = withSemicolon(node);
        String text = file.text();
        int lineStart = file.lineStart(span.start());
        int lineEnd = lineEnd(span.end());
        String rest = text.substring(span.end(), lineEnd);
        if (text.substring(lineStart, span.start()).trim().isEmpty()
                && rest.trim().isEmpty()) {
            replace(new Span(lineStart, text.indexOf('\n', lineEnd) + 1), Code.NONE);
        } else {
            replace(new Span(span.start(), lineEnd - rest.length() + Backports.leadingSpace(rest)), Code.NONE);
        }
    }

    public Span withSemicolon(J node) {
        Span span = file.span(node);
        int next = file.skipSpace(span.end());
        return file.text().startsWith(";", next) ? new Span(span.start(), next + 1) : span;
    }

    private int lineEnd(int position) {
        int end = file.text().indexOf('\n', position);
        if (end < 0) {
            return file.text().length();
        }
        return file.text().charAt(end - 1) == '\r' ? end - 1 : end;
    }

    /** Whether the text that {@link #apply} gave still holds the start of this node as it was written. */
    public boolean kept(J node) {
        return copied.get(file.span(node).start());
    }

    /**
     * Gives the new text, with the imports that it needs.
     *
     * @param obsolete tells the imports that must go; others go only if the edits left them unused
     */
    public String apply(Predicate<String> obsolete) {
        Imports imports = new Imports(file, obsolete);
        Span body = imports.body();
        render(body);
        file.comments().stream()
                .filter(comment -> body.contains(comment) && !copied.get(comment.start()))
                .forEach(this::moveAboveItsEdit);
        String text = imports.complete(render(body));
        boolean onlyCrLf =
                file.text().contains("\r\n") && !file.text().replace("\r\n", "").contains("\n");
        return onlyCrLf ? text.replace("\r\n", "\n").replace("\n", "\r\n") : text;
    }

    private void moveAboveItsEdit(Span comment) {
        int start = edits.stream()
                .filter(edit -> edit.span().contains(comment))
                .mapToInt(edit -> edit.span().start())
                .min()
                .getAsInt();
        String indent = file.indentAt(file.skipSpace(start));
        boolean wholeLine = start == file.lineStart(start);
        replace(Span.at(start), wholeLine ? Code.of(indent, comment, "\n") : Code.of(comment, "\n" + indent));
    }

    private String render(Span range) {
        edits.sort(OUTERMOST_FIRST);
        copied.clear();
        StringBuilder out = new StringBuilder();
        copy(range, Collections.emptyList(), out);
        return out.toString();
    }

    private void copy(Span range, List<Edit> open, StringBuilder out) {
        int position = range.start();
        for (Edit edit : edits) {
            Span span = edit.span();
            boolean onTheEdge = span.isEmpty() && (span.start() == range.start() || span.start() == range.end());
            if (span.start() >= position && range.contains(span) && !onTheEdge && !open.contains(edit)) {
                copyVerbatim(position, span.start(), out);
                write(edit.code(), Stream.concat(open.stream(), Stream.of(edit)).collect(Collectors.toList()), out);
                position = span.end();
            }
        }
        copyVerbatim(position, range.end(), out);
    }

    private void copyVerbatim(int start, int end, StringBuilder out) {
        copied.set(start, end);
        out.append(file.text(), start, end);
    }

    private void write(Code code, List<Edit> open, StringBuilder out) {
        for (Object part : code.parts()) {
            if (part instanceof Code nested) {
                write(nested, open, out);
            } else if (part instanceof J node) {
                copy(file.span(node), open, out);
            } else if (part instanceof Span span) {
                copy(span, open, out);
            } else {
                out.append((String) part);
            }
        }
    }
}
