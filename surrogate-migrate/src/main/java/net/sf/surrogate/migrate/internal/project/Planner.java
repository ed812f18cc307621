package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.surrogate.migrate.internal.convert.Conversion;
import net.sf.surrogate.migrate.internal.convert.Converted;
import net.sf.surrogate.migrate.internal.convert.Family;
import net.sf.surrogate.migrate.internal.convert.Remark;
import net.sf.surrogate.migrate.internal.convert.Setting;
import net.sf.surrogate.migrate.internal.convert.SourceIndex;
import net.sf.surrogate.migrate.internal.pom.Pom;
import net.sf.surrogate.migrate.internal.pom.PomEditor;
import net.sf.surrogate.migrate.internal.pom.PowerMockRemoval;
import net.sf.surrogate.migrate.internal.pom.Reactor;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.xml.tree.Xml;

/**
 * Decides what converts. Some tests need Mockito 5, which needs every test of the module to convert, so it starts from
 * the best case and drops modules until the two agree.
 */
final class Planner {
    private final List<JavaFile> files;
    private final SourceIndex sources;
    private final Reactor reactor;
    private final List<Remark> unreadable;
    private final Sharing sharing;
    private final Map<JavaFile, Family> families = new HashMap<>();
    private final IdentityHashMap<JavaSourceSet, Boolean> onMockito1 = new IdentityHashMap<>();

    /** The files that keep their module on PowerMock. */
    private final Set<Path> holdouts = new HashSet<>();

    private final List<Remark> againstMockito5 = new ArrayList<>();

    Planner(
            List<JavaFile> files,
            SourceIndex sources,
            Reactor reactor,
            List<Remark> unreadable,
            List<Remark> onOldMockito) {
        this.files = files;
        this.sources = sources;
        this.reactor = reactor;
        this.unreadable = unreadable;
        sharing = new Sharing(files);
        unreadable.forEach(remark -> holdouts.add(remark.file()));
        onOldMockito.forEach(remark -> noteAgainstMockito5(remark.file(), Arrays.asList(remark)));
    }

    /** Makes the plan. The given files name PowerMock's mock maker, and go with PowerMock. */
    Plan plan(List<Path> mockMakers) {
        while (true) {
            Set<Pom> freed = reactor.freeOfPowerMock(holdouts);
            Report report = new Report(unreadable);
            Map<JavaFile, Converted> accepted = new LinkedHashMap<>();
            Set<JavaFile> others = new LinkedHashSet<>(files);
            for (List<JavaFile> group : sharing.groups()) {
                group.forEach(others::remove);
                convert(group, freed, report).ifPresent(accepted::putAll);
            }
            for (JavaFile file : others) {
                if (file.text().contains("org.mockito.") && isFreed(file, freed)) {
                    accepted.put(file, Conversion.toMockito5(file, setting(file, Arrays.asList(file), freed)));
                }
            }
            accepted.forEach((file, converted) -> noteAgainstMockito5(file.path(), converted.againstMockito5()));
            if (reactor.freeOfPowerMock(holdouts).equals(freed)) {
                report.keepsOldMockito(againstMockito5);
                Set<Path> deleted = mockMakers.stream()
                        .filter(file ->
                                reactor.ownerOf(file).filter(freed::contains).isPresent())
                        .collect(Collectors.toSet());
                return finish(accepted, freed, deleted, report);
            }
        }
    }

    private Optional<Map<JavaFile, Converted>> convert(List<JavaFile> group, Set<Pom> freed, Report report) {
        Map<JavaFile, Setting> settings = new LinkedHashMap<>();
        group.forEach(file -> settings.put(file, setting(file, sharing.family(file), freed)));
        Map<JavaFile, Converted> converted = Conversion.of(settings);
        List<Remark> obstacles = new ArrayList<>();
        converted.forEach((file, result) -> {
            obstacles.addAll(result.obstacles());
            if (Project.isMain(file.unit())) {
                obstacles.add(new Remark(file.path(), 1, "is main code, which cannot see a test dependency"));
            }
        });
        if (obstacles.isEmpty()) {
            report.converted(converted);
            return Optional.of(converted);
        }
        report.left(group, obstacles);
        group.forEach(file -> holdouts.add(file.path()));
        return Optional.empty();
    }

    private void noteAgainstMockito5(Path file, List<Remark> reasons) {
        if (!reasons.isEmpty() && holdouts.add(file)) {
            againstMockito5.addAll(reasons);
        }
    }

    private Setting setting(JavaFile file, List<JavaFile> relatives, Set<Pom> freed) {
        Family family = families.computeIfAbsent(file, key -> new Family(relatives, sources));
        boolean mockito1 = file.unit()
                .getMarkers()
                .findFirst(JavaSourceSet.class)
                .map(set -> onMockito1.computeIfAbsent(set, Planner::hasMockito1))
                .orElse(false);
        return new Setting(
                family,
                sources,
                mockito1,
                isFreed(file, freed),
                reactor.ownerOf(file.path()).filter(reactor::needsMockito4).isPresent());
    }

    /** Goes by a class that Mockito 2 dropped. */
    private static boolean hasMockito1(JavaSourceSet set) {
        return set.getClasspath().stream()
                .anyMatch(type -> type.getFullyQualifiedName().equals("org.mockito.ReturnValues"));
    }

    private boolean isFreed(JavaFile file, Set<Pom> freed) {
        return reactor.ownerOf(file.path()).filter(freed::contains).isPresent();
    }

    private Plan finish(Map<JavaFile, Converted> accepted, Set<Pom> freed, Set<Path> deleted, Report report) {
        Map<Path, String> texts = new HashMap<>();
        Set<Pom> withSurrogate = new HashSet<>();
        Set<Pom> withOwnJvms = new HashSet<>();
        accepted.forEach((file, converted) -> {
            if (!converted.text().equals(file.text())) {
                texts.put(file.path(), converted.text());
            }
            Optional<Pom> pom = reactor.ownerOf(file.path());
            pom.filter(owner -> converted.usesSurrogate()).ifPresent(withSurrogate::add);
            pom.filter(owner -> converted.needsOwnJvm()).ifPresent(withOwnJvms::add);
        });
        Map<Path, Xml.Document> poms = new HashMap<>();
        for (Pom pom : reactor.poms()) {
            PomEditor editor = new PomEditor(pom, text -> report.note(pom.path() + ": " + text));
            if (withSurrogate.contains(pom)) {
                editor.addSurrogate();
            }
            if (freed.contains(pom)) {
                new PowerMockRemoval(reactor, freed, editor).run();
            }
            if (withOwnJvms.contains(pom)) {
                editor.forkEachTestClass();
            }
            if (!editor.document().printAll().equals(pom.text())) {
                poms.put(pom.path(), editor.document());
            }
        }
        if (files.isEmpty() && unreadable.isEmpty()) {
            report.note(
                    "No test source was found. OpenRewrite skips what Git ignores, so check .gitignore, also in the folders above.");
        }
        if (reactor.poms().isEmpty() && !texts.isEmpty()) {
            report.note("No POM was found: add net.sf.surrogate:surrogate-junit5 to the tests' dependencies.");
        }
        return new Plan(texts, poms, deleted, report.toString());
    }
}
