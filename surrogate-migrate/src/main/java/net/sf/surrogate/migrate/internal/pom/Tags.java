package net.sf.surrogate.migrate.internal.pom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.xml.tree.Xml;

/** Reads a POM's elements. */
final class Tags {
    private Tags() {}

    /** The elements at a path such as {@code build/plugins/plugin}. */
    static List<Xml.Tag> at(Xml.Tag from, String path) {
        Stream<Xml.Tag> tags = Stream.of(from);
        for (String name : path.split("/", -1)) {
            tags = tags.flatMap(tag -> tag.getChildren(name).stream());
        }
        return tags.collect(Collectors.toList());
    }

    static String value(Xml.Tag tag, String child) {
        return tag.getChildValue(child).orElse("").trim();
    }

    /** The dependencies of the project and its profiles, which reach a class path. */
    static List<Xml.Tag> dependencies(Xml.Tag project, String group) {
        return inGroup(project, "dependencies/dependency", group);
    }

    static List<Xml.Tag> managed(Xml.Tag project, String group) {
        return inGroup(project, "dependencyManagement/dependencies/dependency", group);
    }

    static List<Xml.Tag> mentions(Xml.Tag project, String group) {
        return Stream.concat(dependencies(project, group).stream(), managed(project, group).stream())
                .collect(Collectors.toList());
    }

    private static List<Xml.Tag> inGroup(Xml.Tag project, String path, String group) {
        return Stream.concat(at(project, path).stream(), at(project, "profiles/profile/" + path).stream())
                .filter(dependency -> value(dependency, "groupId").equals(group))
                .collect(Collectors.toList());
    }

    static boolean has(List<Xml.Tag> dependencies, String artifactPattern) {
        return dependencies.stream()
                .anyMatch(dependency -> value(dependency, "artifactId").matches(artifactPattern));
    }

    /** The {@code x} of a version that is {@code ${x}}. */
    static Optional<String> versionProperty(Xml.Tag dependency) {
        return Optional.of(value(dependency, "version"))
                .filter(version -> version.matches("\\$\\{[^}]+}"))
                .map(version -> version.substring(2, version.length() - 1));
    }

    /** Returns the declarations of a plugin, the managed one last. */
    static List<Xml.Tag> plugins(Xml.Tag project, String artifact) {
        return Stream.of("build/plugins/plugin", "build/pluginManagement/plugins/plugin")
                .flatMap(path -> at(project, path).stream())
                .filter(plugin -> value(plugin, "artifactId").equals(artifact))
                .collect(Collectors.toList());
    }

    /** Returns each definition of a property, those of the profiles included. */
    static List<Xml.Tag> property(Xml.Tag project, String name) {
        return Stream.of("", "profiles/profile/")
                .flatMap(prefix -> at(project, prefix + "properties/" + name).stream())
                .collect(Collectors.toList());
    }
}
