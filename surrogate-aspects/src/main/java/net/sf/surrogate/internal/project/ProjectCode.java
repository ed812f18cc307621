package net.sf.surrogate.internal.project;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;

/**
 * Tells the project's classes from its libraries', wherever the build put them. It looks at a jar only when it is asked
 * about one of its classes, and runs no code of the user's.
 */
public final class ProjectCode {
    private enum Share {
        ALL,
        /** The classes in the packages of the tests' organisation, or the build's. */
        OWN_PACKAGES,
        NONE
    }

    private final List<Root> testRoots;
    private final Map<Root, Set<String>> testJars;
    private final Map<Root, Share> shares = new ConcurrentHashMap<>();
    private volatile @Nullable Set<String> groups;
    private volatile @Nullable Set<String> organisations;

    private ProjectCode(List<Root> testRoots, Map<Root, Set<String>> testJars) {
        this.testRoots = testRoots;
        this.testJars = testJars;
    }

    /** Returns the project whose tests are in these outputs of its build. */
    public static ProjectCode testedFrom(Collection<Root> testRoots) {
        return new ProjectCode(Lists.copyOf(testRoots), Collections.emptyMap());
    }

    /**
     * Returns this project with a test class in a jar that was not known to hold tests; itself if that adds nothing.
     */
    public ProjectCode withTest(Root root, String testClass) {
        Set<String> known = testJars.getOrDefault(root, Sets.of());
        String organisation = Organisations.ofClass(testClass);
        if (known.contains(organisation)
                || testRoots.contains(root)
                || root.file().isDirectory()) {
            return this;
        }
        Set<String> wider = new HashSet<>(known);
        wider.add(organisation);
        Map<Root, Set<String>> jars = new ConcurrentHashMap<>(testJars);
        jars.put(root, wider);
        return new ProjectCode(testRoots, jars);
    }

    /** Returns this project with more outputs that hold tests. */
    public ProjectCode withTests(Collection<Root> added) {
        List<Root> all = new ArrayList<>(testRoots);
        all.addAll(added);
        return added.isEmpty() ? this : new ProjectCode(all, testJars);
    }

    /** Tells whether a class of the root is the project's. Its name is in the JVM's form. */
    public boolean contains(Root root, String name) {
        Share share = shareOf(root);
        return share == Share.ALL
                || (share == Share.OWN_PACKAGES && organisations().contains(Organisations.ofClass(name)));
    }

    /** Tells whether any class of the root may be the project's. */
    public boolean mayBeIn(Root root) {
        return shareOf(root) != Share.NONE;
    }

    private Share shareOf(Root root) {
        Share share = shares.get(root);
        if (share == null) {
            share = root.isBuildOutput() ? Share.ALL : shareOfJar(root);
            shares.put(root, share);
        }
        return share;
    }

    private Share shareOfJar(Root root) {
        File jar = root.file();
        if (!jar.isFile()) {
            return Share.NONE;
        }
        if (JarOrigin.isDownloaded(jar) && !testJars.containsKey(root) && !isSibling(jar)) {
            return Share.NONE;
        }
        if (groups().isEmpty()) {
            return Share.OWN_PACKAGES;
        }
        Set<String> makers = organisationsOf(JarOrigin.groups(jar));
        boolean madeByProject = !makers.isEmpty() && organisationsOf(groups()).containsAll(makers);
        return madeByProject ? Share.ALL : Share.OWN_PACKAGES;
    }

    /**
     * Tells whether the jar is another module of this build. What the build's group released under another version is a
     * library, as Commons Lang is to Commons Text.
     */
    private boolean isSibling(File jar) {
        for (String group : groups()) {
            if (JarOrigin.isFiledUnder(jar, group)) {
                File folder =
                        testRoots.isEmpty() ? new File("") : testRoots.get(0).file();
                String version = BuildFiles.versionAround(folder);
                return version == null || JarOrigin.hasVersion(jar, version);
            }
        }
        return false;
    }

    /**
     * Returns the groups of the module around the tests, or else of the one around the working directory. Build tools
     * run the tests in the module's folder, also where its output has been moved out of it.
     */
    private Set<String> groups() {
        Set<String> found = groups;
        if (found == null) {
            found = Sets.of();
            if (!testRoots.isEmpty()) {
                found = BuildFiles.groupsAround(testRoots.get(0).file());
            }
            if (found.isEmpty()) {
                found = BuildFiles.groupsAround(new File(""));
            }
            groups = found;
        }
        return found;
    }

    private Set<String> organisations() {
        Set<String> found = organisations;
        if (found == null) {
            found = organisationsOf(groups());
            for (Root root : testRoots) {
                for (String name : root.classNames()) {
                    found.add(Organisations.ofClass(name));
                }
            }
            for (Set<String> ofJar : testJars.values()) {
                found.addAll(ofJar);
            }
            organisations = found;
        }
        return found;
    }

    private static Set<String> organisationsOf(Set<String> groups) {
        Set<String> found = new HashSet<>();
        for (String group : groups) {
            found.add(Organisations.of(group));
        }
        return found;
    }
}
