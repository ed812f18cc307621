package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.openrewrite.xml.tree.Xml;

/** The new contents of the files, and what to tell the user. */
public final class Plan {
    private final Map<Path, String> java;
    private final Map<Path, Xml.Document> poms;
    private final String report;

    Plan(Map<Path, String> java, Map<Path, Xml.Document> poms, String report) {
        this.java = java;
        this.poms = poms;
        this.report = report;
    }

    public Optional<String> java(Path path) {
        return Optional.ofNullable(java.get(path));
    }

    public Optional<Xml.Document> pom(Path path) {
        return Optional.ofNullable(poms.get(path));
    }

    public String report() {
        return report;
    }
}
