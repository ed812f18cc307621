package net.sf.surrogate.migrate.internal.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;
import org.openrewrite.PrintOutputCapture;
import org.openrewrite.Tree;
import org.openrewrite.java.JavaPrinter;
import org.openrewrite.java.tree.J;

/** A compilation unit with its text, and each node's place in the text and in the tree. */
public final class JavaFile {
    private final J.CompilationUnit unit;
    private final List<J> nodes = new ArrayList<>();
    private final IdentityHashMap<J, Span> spans = new IdentityHashMap<>();
    private final IdentityHashMap<J, J> parents = new IdentityHashMap<>();
    private final String text;
    private final List<Span> comments;
    private final BitSet inComment = new BitSet();

    public JavaFile(J.CompilationUnit unit) {
        this.unit = unit;
        PrintOutputCapture<Integer> printed = new PrintOutputCapture<>(0, PrintOutputCapture.MarkerPrinter.SANITIZED);
        new LocatingPrinter().visit(unit, printed);
        text = printed.getOut();
        comments = Tokens.comments(text);
        comments.forEach(comment -> inComment.set(comment.start(), comment.end()));
    }

    public J.CompilationUnit unit() {
        return unit;
    }

    public Path path() {
        return unit.getSourcePath();
    }

    public String packageName() {
        J.Package declaration = unit.getPackageDeclaration();
        return declaration == null ? "" : declaration.getPackageName();
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public String text(J node) {
        return text(span(node));
    }

    List<Span> comments() {
        return comments;
    }

    /** The node's place, without the space and comments before it. */
    public Span span(J node) {
        Span printed = Objects.requireNonNull(spans.get(node), "not a node of this file");
        return new Span(Math.min(skipSpace(printed.start()), printed.end()), printed.end());
    }

    public Span span(J first, J last) {
        return new Span(span(first).start(), span(last).end());
    }

    /** The first position from here on that is neither space nor comment. */
    public int skipSpace(int from) {
        int position = from;
        while (position < text.length() && (inComment.get(position) || Character.isWhitespace(text.charAt(position)))) {
            position++;
        }
        return position;
    }

    public int line(J node) {
        return 1
                + (int) text.chars()
                        .limit(span(node).start())
                        .filter(c -> c == '\n')
                        .count();
    }

    int lineStart(int position) {
        return text.lastIndexOf('\n', position - 1) + 1;
    }

    public String indentAt(int position) {
        String line = text.substring(lineStart(position), position);
        return line.substring(0, Backports.leadingSpace(line));
    }

    /** The nodes of a kind, in the order of the text. */
    public <T> List<T> all(Class<T> kind) {
        return nodes.stream().filter(kind::isInstance).map(kind::cast).collect(Collectors.toList());
    }

    /** The nodes of a kind in a subtree, its root included. */
    public <T extends J> List<T> within(J root, Class<T> kind) {
        Span range = span(root);
        return all(kind).stream().filter(node -> range.contains(span(node))).collect(Collectors.toList());
    }

    public @Nullable J parent(J node) {
        return parents.get(node);
    }

    /** The nodes of a kind around this one, from the inside out. */
    public <T> List<T> enclosing(J node, Class<T> kind) {
        return Backports.chain(parents.get(node), parents::get).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .collect(Collectors.toList());
    }

    /** The method of a named class that holds the node, however many anonymous classes lie between. */
    public Optional<J.MethodDeclaration> methodAround(J node) {
        List<J.MethodDeclaration> methods = enclosing(node, J.MethodDeclaration.class);
        return methods.isEmpty() ? Optional.empty() : Optional.of(methods.get(methods.size() - 1));
    }

    private final class LocatingPrinter extends JavaPrinter<Integer> {
        private final Deque<J> open = new ArrayDeque<>();

        @Override
        public @Nullable J visit(@Nullable Tree tree, PrintOutputCapture<Integer> printed) {
            if (!(tree instanceof J node)) {
                return super.visit(tree, printed);
            }
            nodes.add(node);
            if (!open.isEmpty()) {
                parents.put(node, open.peek());
            }
            int start = printed.out.length();
            open.push(node);
            J visited = super.visit(node, printed);
            open.pop();
            spans.put(node, new Span(start, printed.out.length()));
            return visited;
        }
    }
}
