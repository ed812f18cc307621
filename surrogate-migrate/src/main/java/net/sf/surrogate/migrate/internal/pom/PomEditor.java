package net.sf.surrogate.migrate.internal.pom;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;
import org.openrewrite.TreeVisitor;
import org.openrewrite.maven.MavenTagInsertionComparator;
import org.openrewrite.xml.AddToTagVisitor;
import org.openrewrite.xml.ChangeTagValueVisitor;
import org.openrewrite.xml.RemoveContentVisitor;
import org.openrewrite.xml.XmlIsoVisitor;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Changes one POM, in its own layout. */
public final class PomEditor {
    private final Pom pom;
    private final Consumer<String> notes;
    private Xml.Document document;

    public PomEditor(Pom pom, Consumer<String> notes) {
        this.pom = pom;
        this.notes = notes;
        document = pom.document();
    }

    public Xml.Document document() {
        return document;
    }

    Pom pom() {
        return pom;
    }

    Xml.Tag project() {
        return document.getRoot();
    }

    void note(String text) {
        notes.accept(text);
    }

    public void addSurrogate() {
        if (!pom.hasDependency("net.sf.surrogate", "surrogate-junit5")) {
            addTestDependency("net.sf.surrogate", "surrogate-junit5", Versions.SURROGATE);
        }
    }

    /** Stands in for PowerMock's class loaders, which gave each test class its own static state. */
    public void forkEachTestClass() {
        if (pom.lineage().stream()
                .flatMap(ancestor -> surefire(ancestor.project()).stream())
                .flatMap(plugin -> Tags.at(plugin, "configuration/reuseForks").stream())
                .limit(1)
                .anyMatch(setting -> setting.getValue().equals(Optional.of("false")))) {
            return;
        }
        if (!activeSurefire().isPresent()) {
            boolean versioned = pom.lineage().stream()
                            .anyMatch(ancestor -> surefire(ancestor.project()).stream()
                                    .anyMatch(
                                            plugin -> plugin.getChild("version").isPresent()))
                    || pom.resolved().getPom().getPluginManagement().stream()
                            .anyMatch(plugin -> plugin.getArtifactId().equals("maven-surefire-plugin"));
            add(
                    reach("build/plugins"),
                    "<plugin>\n" + element("artifactId", "maven-surefire-plugin")
                            + (versioned ? "" : element("version", Versions.SUREFIRE)) + "</plugin>");
        }
        if (!activeSurefire().get().getChild("configuration").isPresent()) {
            add(activeSurefire().get(), "<configuration/>");
        }
        set(activeSurefire().flatMap(plugin -> plugin.getChild("configuration")).get(), "reuseForks", "false");
        note(
                "set reuseForks to false: converted tests change static state, which PowerMock kept apart by class loaders");
    }

    private Optional<Xml.Tag> activeSurefire() {
        return Tags.at(project(), "build/plugins/plugin").stream()
                .filter(PomEditor::isSurefire)
                .findFirst();
    }

    private static List<Xml.Tag> surefire(Xml.Tag project) {
        return Tags.plugins(project, "maven-surefire-plugin");
    }

    private static boolean isSurefire(Xml.Tag plugin) {
        return Tags.value(plugin, "artifactId").equals("maven-surefire-plugin");
    }

    /** @param version null where it is managed */
    void addTestDependency(String group, String artifact, @Nullable String version) {
        add(reach("dependencies"), dependency(group, artifact, version, element("scope", "test")));
    }

    void manage(String group, String artifact, String version) {
        add(reach("dependencyManagement/dependencies"), dependency(group, artifact, version, ""));
    }

    private static String dependency(String group, String artifact, @Nullable String version, String more) {
        return "<dependency>\n" + element("groupId", group) + element("artifactId", artifact)
                + (version == null ? "" : element("version", version)) + more + "</dependency>";
    }

    private static String element(String name, String value) {
        return "<" + name + ">" + value + "</" + name + ">\n";
    }

    /** The element at the path, made if it is missing. */
    private Xml.Tag reach(String path) {
        if (Tags.at(project(), path).isEmpty()) {
            int slash = path.lastIndexOf('/');
            String empty = "<" + path.substring(slash + 1) + "/>";
            if (slash < 0) {
                List<? extends Content> content = Backports.orElse(project().getContent(), Collections.emptyList());
                apply(new AddToTagVisitor<>(project(), Xml.Tag.build(empty), new MavenTagInsertionComparator(content)));
            } else {
                add(reach(path.substring(0, slash)), empty);
            }
        }
        return Tags.at(project(), path).get(0);
    }

    private void add(Xml.Tag parent, String xml) {
        apply(new AddToTagVisitor<>(parent, Xml.Tag.build(xml)));
    }

    void set(Xml.Tag tag, String value) {
        apply(new ChangeTagValueVisitor<>(tag, value));
    }

    void set(Xml.Tag parent, String child, String value) {
        Optional<Xml.Tag> existing = parent.getChild(child);
        if (existing.isPresent()) {
            set(existing.get(), value);
        } else {
            List<String> order = Arrays.asList("groupId", "artifactId", "version");
            Comparator<Content> coordinatesFirst =
                    Comparator.comparingInt(content -> content instanceof Xml.Tag tag && order.contains(tag.getName())
                            ? order.indexOf(tag.getName())
                            : order.size());
            apply(new AddToTagVisitor<>(
                    parent, Xml.Tag.build(element(child, value).trim()), coordinatesFirst));
        }
    }

    /** A comment directly above goes with it only if it speaks of PowerMock. */
    void remove(Xml.Tag tag) {
        apply(new XmlIsoVisitor<Integer>() {
            @Override
            public Xml.Tag visitTag(Xml.Tag parent, Integer unused) {
                List<? extends Content> content = Backports.orElse(parent.getContent(), Collections.emptyList());
                int index = content.indexOf(tag);
                if (index > 0
                        && content.get(index - 1) instanceof Xml.Comment comment
                        && comment.getText().toLowerCase(Locale.ROOT).contains("powermock")) {
                    doAfterVisit(new RemoveContentVisitor<>(comment, false, false));
                }
                return super.visitTag(parent, unused);
            }
        });
        apply(new RemoveContentVisitor<>(tag, true, false));
    }

    private void apply(TreeVisitor<?, Integer> change) {
        document = (Xml.Document) change.visitNonNull(document, 0);
    }
}
