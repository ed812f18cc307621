package net.sf.surrogate.migrate.internal.source;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import net.sf.surrogate.migrate.internal.types.Members;
import org.openrewrite.java.tree.J;

/** Shortens the names that edits refer to, and keeps the import list in step. */
final class Imports {
    // Noncharacters, which no source file holds, enclose a reference until it is shortened.
    private static final Pattern REFERENCE = Pattern.compile("\uFDD0([^\uFDD1]+)\uFDD1");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^[ \t]*import\\s+(static\\s+)?([^;\\s]+)\\s*;[ \t]*(\r?\n)?");

    /** A name as it follows {@code import}. */
    private record Import(boolean isStatic, String name) {
        static Import of(MatchResult line) {
            return new Import(line.group(1) != null, line.group(2));
        }

        String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }

        String owner() {
            return name.substring(0, Math.max(0, name.lastIndexOf('.')));
        }

        /** As {@link Tokens#unqualifiedNames} lists a use of it. */
        String use() {
            return isStatic && Character.isLowerCase(simpleName().charAt(0)) ? simpleName() + "(" : simpleName();
        }

        String line() {
            return "import " + (isStatic ? "static " : "") + name + ";\n";
        }
    }

    private final JavaFile file;
    private final Predicate<String> obsolete;
    private final int bodyStart;
    private final Set<Import> needed = new LinkedHashSet<>();

    Imports(JavaFile file, Predicate<String> obsolete) {
        this.file = file;
        this.obsolete = obsolete;
        List<J.Import> imports = file.unit().getImports();
        J last = imports.isEmpty() ? file.unit().getPackageDeclaration() : imports.get(imports.size() - 1);
        // The line's end stays with the body, so that an edit of the first declaration lies inside it.
        bodyStart = last == null ? 0 : file.text().indexOf('\n', file.span(last).end());
    }

    static String reference(String name) {
        return "\uFDD0" + name + "\uFDD1";
    }

    /** What follows the imports. */
    Span body() {
        return new Span(Math.max(0, bodyStart), file.text().length());
    }

    /** The whole file, given its edited body. */
    String complete(String body) {
        String head = file.text().substring(0, body().start()) + "\n";
        List<Import> existing = Backports.matches(IMPORT, head).map(Import::of).collect(Collectors.toList());
        Set<String> before = Tokens.unqualifiedNames(file.text(body()));
        Set<String> taken = Tokens.unqualifiedNames(REFERENCE.matcher(body).replaceAll("_"));
        Set<String> linked = Tokens.javadocLinks(body);
        List<Import> kept = existing.stream()
                .filter(old -> !obsolete.test(old.name()))
                .filter(old -> taken.contains(old.use()) || linked.contains(old.use()) || !before.contains(old.use()))
                .collect(Collectors.toList());
        String shortened = Backports.replace(REFERENCE, body, reference -> shorten(reference.group(1), kept, taken));

        for (Import added : needed) {
            head = existing.contains(added) ? head : add(added, head);
        }
        head = remove(old -> !kept.contains(old) && !needed.contains(old), head);
        return head.substring(0, head.length() - 1) + shortened;
    }

    private String shorten(String reference, List<Import> kept, Set<String> taken) {
        Import wanted = new Import(reference.contains("#"), reference.replace('#', '.'));
        List<Import> namesakes = Stream.concat(kept.stream(), needed.stream())
                .filter(other -> other.use().equals(wanted.use()))
                .collect(Collectors.toList());
        if (namesakes.stream().anyMatch(other -> provides(other.owner(), wanted))) {
            return wanted.simpleName();
        }
        if (namesakes.isEmpty() && isInScope(wanted, kept)) {
            return wanted.simpleName();
        }
        if (namesakes.isEmpty() && !taken.contains(wanted.use()) && !isInherited(wanted)) {
            needed.add(wanted);
            return wanted.simpleName();
        }
        return wanted.isStatic() ? shorten(wanted.owner(), kept, taken) + "." + wanted.simpleName() : wanted.name();
    }

    private boolean isInScope(Import wanted, List<Import> kept) {
        boolean implicit = !wanted.isStatic()
                && Arrays.asList("java.lang", file.packageName()).contains(wanted.owner());
        return implicit
                || (!isInherited(wanted)
                        && kept.stream()
                                .anyMatch(old -> old.simpleName().equals("*") && provides(old.owner(), wanted)));
    }

    private static boolean provides(String owner, Import wanted) {
        return owner.equals(wanted.owner())
                || (owner.equals("org.mockito.Mockito") && wanted.owner().equals("org.mockito.ArgumentMatchers"));
    }

    /** A method of the class or of an ancestor hides an imported one. */
    private boolean isInherited(Import wanted) {
        return wanted.isStatic()
                && file.all(J.ClassDeclaration.class).stream()
                        .flatMap(declaration -> Members.methods(declaration.getType()).stream())
                        .anyMatch(method -> method.getName().equals(wanted.simpleName()));
    }

    /** Puts the line beside the import of its kind whose name is most like it, in alphabetical order. */
    private static String add(Import added, String head) {
        List<MatchResult> lines = Backports.matches(IMPORT, head).collect(Collectors.toList());
        List<MatchResult> sameKind = lines.stream()
                .filter(line -> Import.of(line).isStatic() == added.isStatic())
                .collect(Collectors.toList());
        if (sameKind.isEmpty()) {
            return added.isStatic() && !lines.isEmpty()
                    ? insert(head, lines.get(0).start(), added.line() + "\n")
                    : head + "\n" + added.line();
        }
        int likeness =
                sameKind.stream().mapToInt(line -> likeness(line, added)).max().getAsInt();
        List<MatchResult> neighbours = sameKind.stream()
                .filter(line -> likeness(line, added) == likeness)
                .collect(Collectors.toList());
        int position = neighbours.stream()
                .filter(line -> line.group(2).compareTo(added.name()) > 0
                        && (likeness > 0 || !line.group(2).startsWith("java")))
                .findFirst()
                .map(MatchResult::start)
                .orElse(neighbours.get(neighbours.size() - 1).end());
        return insert(head, position, added.line());
    }

    /** How many leading parts of the two names are the same. */
    private static int likeness(MatchResult line, Import other) {
        return Backports.commonStart(
                Arrays.asList(line.group(2).split("\\.", -1)),
                Arrays.asList(other.name().split("\\.", -1)));
    }

    private static String insert(String text, int position, String inserted) {
        return text.substring(0, position) + inserted + text.substring(position);
    }

    private static String remove(Predicate<Import> unwanted, String head) {
        String marked =
                Backports.replace(IMPORT, head, line -> unwanted.test(Import.of(line)) ? "\uFDD0" : line.group());
        // A block of imports that is gone takes the blank line above it along.
        return marked.replaceAll("(?<=\n)\r?\n\uFDD0++(?=\r?\n|\\z)", "").replace("\uFDD0", "");
    }
}
