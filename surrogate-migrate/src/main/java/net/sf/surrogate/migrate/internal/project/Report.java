package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.convert.Converted;
import net.sf.surrogate.migrate.internal.convert.Lifecycle;
import net.sf.surrogate.migrate.internal.convert.Remark;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.openrewrite.java.tree.J;

/** What was left and why, what else deserves a look, and the counts. */
final class Report {
    private static final Comparator<Remark> BY_PLACE =
            Comparator.comparing(Remark::file).thenComparingInt(Remark::line);

    private final List<Remark> left;
    private final List<Remark> keepsOldMockito = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long convertedClasses;
    private long leftClasses;

    Report(List<Remark> unreadable) {
        left = new ArrayList<>(unreadable);
        leftClasses = unreadable.size();
    }

    void converted(Map<JavaFile, Converted> files) {
        convertedClasses += testClasses(files.keySet());
        files.values().forEach(file -> file.notes().forEach(note -> note(note.toString())));
    }

    void left(List<JavaFile> group, List<Remark> obstacles) {
        leftClasses += testClasses(group);
        left.addAll(obstacles);
        Path cause = obstacles.get(0).file().getFileName();
        for (JavaFile file : group) {
            if (obstacles.stream().noneMatch(obstacle -> obstacle.file().equals(file.path()))) {
                List<J.ClassDeclaration> classes = file.unit().getClasses();
                left.add(Remark.at(
                        file,
                        classes.isEmpty() ? file.unit() : classes.get(0).getName(),
                        "shares code with " + cause + ", which is left"));
            }
        }
    }

    void keepsOldMockito(List<Remark> reasons) {
        keepsOldMockito.addAll(reasons);
    }

    void note(String text) {
        notes.add(text);
    }

    /** A file counts once, however many test classes it nests. */
    private static long testClasses(Collection<JavaFile> files) {
        return files.stream()
                .filter(file -> file.all(J.ClassDeclaration.class).stream().anyMatch(Lifecycle::isTestClass))
                .count();
    }

    @Override
    public String toString() {
        return section("Left on PowerMock:", left.stream().sorted(BY_PLACE).collect(Collectors.toList()))
                + section(
                        "PowerMock and the old Mockito stay in the POM, because:",
                        keepsOldMockito.stream().sorted(BY_PLACE).collect(Collectors.toList()))
                + section("Worth a look:", notes)
                + String.format(
                        Locale.ROOT, "PowerMock test classes: %d converted, %d left.%n", convertedClasses, leftClasses);
    }

    private static String section(String title, List<?> lines) {
        String end = System.lineSeparator();
        return lines.isEmpty()
                ? ""
                : lines.stream().map(line -> "  " + line + end).collect(Collectors.joining("", title + end, ""));
    }
}
