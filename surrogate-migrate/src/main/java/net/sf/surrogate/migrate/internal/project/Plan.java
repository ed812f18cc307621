package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openrewrite.xml.tree.Xml;

/** The new contents of the files, and what to tell the user. */
public final class Plan {
    private final Map<Path, String> java;
    private final Map<Path, Xml.Document> poms;
    private final Set<Path> deleted;
    private final String report;

    Plan(Map<Path, String> java, Map<Path, Xml.Document> poms, Set<Path> deleted, String report) {
        this.deleted = deleted;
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

    public boolean deletes(Path path) {
        return deleted.contains(path);
    }

    public String report() {
        return report;
    }
}
