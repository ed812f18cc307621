package net.sf.surrogate.migrate.internal.pom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.xml.tree.Xml;

/** One module's POM as it was read. */
public final class Pom {
    private final Xml.Document document;
    private @Nullable Pom parent;

    Pom(Xml.Document document) {
        this.document = document;
    }

    public Path path() {
        return document.getSourcePath();
    }

    public String text() {
        return document.printAll();
    }

    Xml.Document document() {
        return document;
    }

    Xml.Tag project() {
        return document.getRoot();
    }

    void inheritFrom(Pom parent) {
        this.parent = parent;
    }

    /** This POM and its ancestors, as far as they are part of the run. */
    List<Pom> lineage() {
        return Backports.chain(this, pom -> pom.parent);
    }

    boolean hasDependency(String group, String artifactPattern) {
        return lineage().stream().anyMatch(pom -> Tags.has(Tags.dependencies(pom.project(), group), artifactPattern));
    }

    /** What Maven made of it, with the parents and BOMs outside the run. */
    MavenResolutionResult resolved() {
        return document.getMarkers().findFirst(MavenResolutionResult.class).get();
    }

    Optional<String> managedVersion(String group, String artifact) {
        return Optional.ofNullable(resolved().getPom().getManagedVersion(group, artifact, null, null));
    }

    /** Tells whether the POM says that its tests are compiled for a Java before 11. */
    boolean compilesForOldJava() {
        return Stream.of("testRelease", "release", "testTarget", "target")
                .flatMap(this::compilerSettings)
                .findFirst()
                .filter(level -> level.matches("(1\\.)?[5-9]|10"))
                .isPresent();
    }

    /** Returns the values of one of the compiler plugin's settings, from the one that wins. */
    private Stream<String> compilerSettings(String name) {
        Stream<String> configured = lineage().stream()
                .flatMap(pom -> Tags.plugins(pom.project(), "maven-compiler-plugin").stream())
                .flatMap(plugin -> Tags.at(plugin, "configuration/" + name).stream())
                .map(setting -> setting.getValue().orElse(""));
        return Stream.concat(configured, Stream.of("${maven.compiler." + name + "}"))
                .map(text ->
                        Backports.orElse(resolved().getPom().getValue(text), "").trim())
                .filter(value -> !value.isEmpty() && !value.contains("${"));
    }
}
