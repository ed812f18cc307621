package net.sf.surrogate.migrate.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.migrate.internal.convert.MockitoUpgrade;
import net.sf.surrogate.migrate.internal.convert.Remark;
import net.sf.surrogate.migrate.internal.convert.SourceIndex;
import net.sf.surrogate.migrate.internal.pom.Reactor;
import net.sf.surrogate.migrate.internal.source.JavaFile;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.tree.ParseError;
import org.openrewrite.xml.tree.Xml;

/** What the scan found. */
public final class Project {
    private final SourceIndex sources = new SourceIndex();
    private final List<JavaFile> files = new ArrayList<>();
    private final List<Xml.Document> poms = new ArrayList<>();
    private final List<Remark> unreadable = new ArrayList<>();
    private final List<Remark> onOldMockito = new ArrayList<>();
    private final List<Path> mockMakers = new ArrayList<>();
    private @Nullable Plan plan;

    public void add(SourceFile source) {
        Path path = source.getSourcePath();
        if (source instanceof J.CompilationUnit unit) {
            sources.add(unit);
            if (!isMain(unit)
                    || unit.getImports().stream()
                            .anyMatch(imported -> imported.getPackageName().matches("org\\.(mockito|powermock).*"))) {
                files.add(new JavaFile(unit));
            }
        } else if (source instanceof Xml.Document xml
                && xml.getMarkers().findFirst(MavenResolutionResult.class).isPresent()) {
            // Other POMs, such as those of modules outside the run, come as plain XML.
            poms.add(xml);
        } else if ((source instanceof JavaSourceFile || source instanceof ParseError)
                && path.toString().matches(".*\\.(java|groovy|kt)")) {
            addUnreadable(path, source.printAll());
        } else if (MockMakerFile.is(source)) {
            mockMakers.add(path);
        }
    }

    private void addUnreadable(Path path, String text) {
        if (text.contains("org.powermock.")) {
            unreadable.add(new Remark(path, 1, "uses PowerMock, but is not Java that the recipe could parse"));
        } else if (MockitoUpgrade.mayBreak(text)) {
            onOldMockito.add(
                    new Remark(path, 1, "uses what Mockito 5 lacks, but is not Java that the recipe could parse"));
        }
    }

    static boolean isMain(J.CompilationUnit unit) {
        return unit.getMarkers()
                .findFirst(JavaSourceSet.class)
                .filter(set -> set.getName().equals("main"))
                .isPresent();
    }

    public Plan plan() {
        if (plan == null) {
            plan = new Planner(files, sources, new Reactor(poms), unreadable, onOldMockito).plan(mockMakers);
        }
        return plan;
    }
}
