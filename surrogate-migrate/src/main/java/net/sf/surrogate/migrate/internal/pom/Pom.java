package net.sf.surrogate.migrate.internal.pom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
}
