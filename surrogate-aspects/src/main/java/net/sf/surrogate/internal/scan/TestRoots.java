package net.sf.surrogate.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.project.ClassPath;
import net.sf.surrogate.internal.project.ProjectCode;
import net.sf.surrogate.internal.project.Root;
import org.jspecify.annotations.Nullable;

/** The folders and jars that are known to hold tests, and the project that those tests are of. */
public final class TestRoots {
    private final Set<Root> known = new HashSet<>();
    private volatile ProjectCode project = ProjectCode.testedFrom(Lists.of());

    public ProjectCode project() {
        return project;
    }

    public boolean includes(Root root) {
        return known.contains(root);
    }

    /** Notes that a test class has come from this root, which may be a jar that does not look like the project's. */
    public void noteTest(Root root, Class<?> testClass) {
        project = project.withTest(root, ClassFiles.nameOf(testClass));
    }

    /** Adds the loader's test roots, and the root of a test class if one is given. Returns those that are new. */
    public List<Root> addNew(ClassLoader loader, @Nullable Root ofTest) {
        List<Root> added = new ArrayList<>();
        for (Root root : ClassPath.testRootsAmong(ClassPath.roots(loader))) {
            if (known.add(root)) {
                added.add(root);
            }
        }
        project = project.withTests(added);
        if (ofTest != null && known.add(ofTest)) {
            added.add(ofTest);
        }
        return added;
    }
}
