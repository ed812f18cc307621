package net.sf.surrogate.migrate.internal.pom;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.surrogate.migrate.internal.jdk.Backports;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.ResolvedDependency;
import org.openrewrite.maven.tree.Scope;
import org.openrewrite.xml.tree.Xml;

/** Takes PowerMock out of a POM, moves to a Mockito that mocks final classes, and declares what only came with PowerMock. */
public final class PowerMockRemoval {
    private static final String MOCKITO = "org.mockito";
    private static final String CORE = "mockito-(core|all|inline)";

    /** The artifacts that are released with Mockito itself. Others of its group, such as mockito-testng, have versions of their own. */
    private static final String RELEASED_TOGETHER = CORE + "|mockito-(bom|junit-jupiter|subclass)";

    private static final String BYTE_BUDDY = "net.bytebuddy";

    private final Reactor reactor;
    private final PomEditor editor;
    private final Pom pom;
    private final boolean toMockito4;
    private final String version;
    /** The part of the lineage that is edited in the same way. */
    private final List<Pom> freed;

    public PowerMockRemoval(Reactor reactor, Set<Pom> freed, PomEditor editor) {
        this.reactor = reactor;
        this.editor = editor;
        pom = editor.pom();
        toMockito4 = reactor.needsMockito4(pom);
        version = toMockito4 ? Versions.MOCKITO_FOR_JAVA_8 : Versions.MOCKITO;
        this.freed = pom.lineage().stream().filter(freed::contains).collect(Collectors.toList());
    }

    public void run() {
        List<Xml.Tag> powerMock = Tags.dependencies(pom.project(), Reactor.POWERMOCK);
        upgradeMockito();
        if (Tags.has(powerMock, "powermock-api-mockito.*")
                && !inFreed(project -> Tags.has(Tags.dependencies(project, MOCKITO), CORE))) {
            editor.addTestDependency(MOCKITO, "mockito-core", isManagedHere(CORE) ? null : version);
        }
        if (toMockito4
                && Tags.has(Tags.dependencies(editor.project(), MOCKITO), CORE)
                && !Tags.has(Tags.dependencies(editor.project(), MOCKITO), "mockito-inline")) {
            editor.addTestDependency(MOCKITO, "mockito-inline", version);
        }
        if (Tags.has(powerMock, "powermock-module-junit4.*") && !pom.hasDependency("junit", "junit")) {
            editor.addTestDependency(
                    "junit", "junit", pom.managedVersion("junit", "junit").isPresent() ? null : Versions.JUNIT);
        }
        if (!powerMock.isEmpty()) {
            Arrays.asList("byte-buddy", "byte-buddy-agent").forEach(this::upgradeByteBuddy);
        }
        Tags.mentions(editor.project(), Reactor.POWERMOCK).forEach(editor::remove);
        versionProperties(Reactor.POWERMOCK, ".*").stream()
                .filter(property -> property.getName().toLowerCase(Locale.ROOT).contains("power"))
                .forEach(editor::remove);
        if (editor.document().printAll().contains("powermock-module-javaagent")) {
            editor.note("remove PowerMock's -javaagent from the argLine");
        }
    }

    private void upgradeMockito() {
        for (Function<Xml.Tag, List<Xml.Tag>> section : Arrays.<Function<Xml.Tag, List<Xml.Tag>>>asList(
                project -> Tags.dependencies(project, MOCKITO), project -> Tags.managed(project, MOCKITO))) {
            for (Xml.Tag dependency : section.apply(editor.project())) {
                if (Tags.has(Arrays.asList(dependency), toMockito4 ? "mockito-all" : "mockito-(all|inline)")) {
                    if (Tags.has(section.apply(editor.project()), "mockito-core")) {
                        editor.remove(dependency);
                    } else {
                        editor.set(dependency, "artifactId", "mockito-core");
                    }
                }
            }
        }
        for (Xml.Tag dependency : Tags.mentions(editor.project(), MOCKITO)) {
            String artifact = Tags.value(dependency, "artifactId");
            boolean setElsewhere = !dependency.getChild("version").isPresent()
                    ? isManagedHere(artifact.matches(CORE) ? CORE : Pattern.quote(artifact))
                    : Tags.versionProperty(dependency)
                            .filter(name -> inFreed(
                                    project -> !Tags.property(project, name).isEmpty()))
                            .isPresent();
            if (!setElsewhere && artifact.matches(RELEASED_TOGETHER)) {
                editor.set(dependency, "version", version);
            }
        }
        versionProperties(MOCKITO, RELEASED_TOGETHER).forEach(property -> editor.set(property, version));
    }

    /** Returns this POM's definitions of the properties that it or an heir uses as the version of these artifacts. */
    private List<Xml.Tag> versionProperties(String group, String artifactPattern) {
        return reactor.heirsOf(pom).stream()
                .flatMap(heir -> Tags.mentions(heir.project(), group).stream())
                .filter(dependency -> Tags.value(dependency, "artifactId").matches(artifactPattern))
                .flatMap(dependency -> Backports.stream(Tags.versionProperty(dependency)))
                .distinct()
                .flatMap(name -> Tags.property(editor.project(), name).stream())
                .collect(Collectors.toList());
    }

    private boolean isManagedHere(String artifactPattern) {
        return inFreed(project -> Tags.has(Tags.managed(project, MOCKITO), artifactPattern + "|mockito-bom"));
    }

    private boolean inFreed(Predicate<Xml.Tag> test) {
        return freed.stream().map(Pom::project).anyMatch(test);
    }

    /** An older Byte Buddy that the project pins, or that another library brings, would win over Mockito's. */
    private void upgradeByteBuddy(String artifact) {
        List<Xml.Tag> declared = Tags.mentions(editor.project(), BYTE_BUDDY).stream()
                .filter(dependency -> Tags.value(dependency, "artifactId").equals(artifact)
                        && dependency.getChild("version").isPresent())
                .collect(Collectors.toList());
        Stream<String> rivals = reactor.heirsOf(pom).stream()
                .flatMap(heir -> Stream.concat(
                        Backports.stream(heir.managedVersion(BYTE_BUDDY, artifact)),
                        broughtByOthers(heir.resolved(), artifact)));
        if (rivals.noneMatch(version -> Versions.isOlder(version, Versions.BYTE_BUDDY))) {
            return;
        }
        if (declared.isEmpty()) {
            editor.manage(BYTE_BUDDY, artifact, Versions.BYTE_BUDDY);
        }
        declared.forEach(dependency -> editor.set(dependency, "version", Versions.BYTE_BUDDY));
        editor.note(
                "raised " + artifact + " to " + Versions.BYTE_BUDDY + " for Mockito, in main code too if that uses it");
    }

    private static Stream<String> broughtByOthers(MavenResolutionResult result, String artifact) {
        return result.getDependencies().getOrDefault(Scope.Test, Collections.emptyList()).stream()
                .filter(dependency -> dependency.isDirect()
                        && !Arrays.asList(MOCKITO, Reactor.POWERMOCK).contains(dependency.getGroupId()))
                .map(dependency -> dependency.findDependency(BYTE_BUDDY, artifact))
                .filter(Objects::nonNull)
                .map(ResolvedDependency::getVersion);
    }
}
