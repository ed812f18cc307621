package net.sf.surrogate.migrate.internal.pom;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.xml.tree.Xml;

/** The POMs of one run, and how they inherit. */
public final class Reactor {
    static final String POWERMOCK = "org.powermock";

    private final List<Pom> poms;

    public Reactor(List<Xml.Document> documents) {
        poms = documents.stream().map(Pom::new).collect(Collectors.toList());
        for (Pom pom : poms) {
            for (Xml.Tag parent : Tags.at(pom.project(), "parent")) {
                poms.stream()
                        .filter(other ->
                                Tags.value(other.project(), "artifactId").equals(Tags.value(parent, "artifactId")))
                        .filter(other -> !other.lineage().contains(pom))
                        .findFirst()
                        .ifPresent(pom::inheritFrom);
            }
        }
    }

    public List<Pom> poms() {
        return poms;
    }

    /** The module whose folder is nearest above the file. */
    public Optional<Pom> ownerOf(Path file) {
        return poms.stream()
                .filter(pom -> pom.path().getParent() == null
                        || file.startsWith(pom.path().getParent()))
                .max(Comparator.comparingInt(pom -> pom.path().getNameCount()));
    }

    /** The POMs that have PowerMock and can lose it, given the files that still need it or the old Mockito. */
    public Set<Pom> freeOfPowerMock(Set<Path> holdouts) {
        Set<Pom> held = new HashSet<>();
        holdouts.forEach(file -> ownerOf(file).ifPresent(pom -> held.addAll(pom.lineage())));
        poms.stream()
                .filter(pom -> hasModulesOutsideTheRun(pom) || inheritsPowerMockFromOutside(pom))
                .forEach(pom -> held.addAll(pom.lineage()));
        Set<Pom> free = new HashSet<>();
        for (Pom pom : poms) {
            List<Pom> lineage = pom.lineage();
            boolean stuck = held.contains(pom)
                    || lineage.stream()
                            .filter(held::contains)
                            .anyMatch(ancestor -> !Tags.dependencies(ancestor.project(), POWERMOCK)
                                    .isEmpty());
            if (!stuck
                    && lineage.stream()
                            .filter(ancestor -> !held.contains(ancestor))
                            .anyMatch(this::passesOnPowerMock)) {
                free.add(pom);
            }
        }
        return free;
    }

    /** Whether it has PowerMock, or sets the versions for an heir that has. */
    private boolean passesOnPowerMock(Pom pom) {
        boolean hasASay = Stream.of(POWERMOCK, "org.mockito")
                        .anyMatch(group -> !Tags.mentions(pom.project(), group).isEmpty())
                || Tags.at(pom.project(), "properties").stream()
                        .flatMap(properties -> properties.getChildren().stream())
                        .anyMatch(property -> property.getName().matches("(?i).*(mockito|powermock).*"));
        return hasASay
                && heirsOf(pom).stream()
                        .anyMatch(heir ->
                                !Tags.mentions(heir.project(), POWERMOCK).isEmpty());
    }

    /** Tells whether a module ends on Mockito 4, since Mockito 5 needs Java 11. Modules that share a parent share their Mockito. */
    public boolean needsMockito4(Pom pom) {
        return pom.lineage().stream()
                .flatMap(ancestor -> heirsOf(ancestor).stream())
                .anyMatch(Pom::compilesForOldJava);
    }

    /** The POM and those that inherit from it. */
    List<Pom> heirsOf(Pom pom) {
        return poms.stream().filter(other -> other.lineage().contains(pom)).collect(Collectors.toList());
    }

    private boolean hasModulesOutsideTheRun(Pom pom) {
        return Stream.concat(
                        Tags.at(pom.project(), "modules/module").stream(),
                        Tags.at(pom.project(), "profiles/profile/modules/module").stream())
                .map(module -> pom.path()
                        .resolveSibling(module.getValue().orElse("").trim())
                        .normalize())
                .anyMatch(module -> poms.stream()
                        .noneMatch(other ->
                                other.path().equals(module) || other.path().equals(module.resolve("pom.xml"))));
    }

    private static boolean inheritsPowerMockFromOutside(Pom pom) {
        return pom.resolved().getPom().getRequestedDependencies().stream()
                .anyMatch(dependency -> POWERMOCK.equals(dependency.getGroupId())
                        && !pom.hasDependency(POWERMOCK, Pattern.quote(dependency.getArtifactId())));
    }
}
