package net.sf.surrogate.internal.project;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;

/** What a jar's place and content say of where it came from. */
final class JarOrigin {
    private static final String MAVEN_FOLDER = "META-INF/maven/";

    private JarOrigin() {}

    /** Tells whether Maven or Gradle fetched the jar from a remote repository, without opening it. */
    static boolean isDownloaded(File jar) {
        // Maven writes "name>repository=", and leaves the repository out for what a build installed.
        String record = "\n" + BuildFiles.text(new File(jar.getParentFile(), "_remote.repositories"));
        String line = "\n" + jar.getName() + ">";
        return (record.contains(line) && !record.contains(line + "=")) || groupInGradleCache(jar) != null;
    }

    /** Tells whether the jar lies in a repository's folder for this group or one below it, without opening it. */
    static boolean isFiledUnder(File jar, String group) {
        String cached = groupInGradleCache(jar);
        if (cached != null) {
            return (cached + ".").startsWith(group + ".");
        }
        if (jar.getPath().contains(("." + group + ".").replace('.', File.separatorChar))) {
            // The path alone does not say where the repository's own folder ends.
            for (String declared : BuildFiles.groupsOfPom(pomBeside(jar))) {
                if ((declared + ".").startsWith(group + ".")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether the jar lies in a Maven repository's folder for this version. */
    static boolean hasVersion(File jar, String version) {
        return nameAbove(jar, 1).equals(version);
    }

    /**
     * Returns the groups that the jar was built under. There are several if it has taken other jars in, and none if it
     * does not say.
     */
    static Set<String> groups(File jar) {
        String cached = groupInGradleCache(jar);
        Set<String> filedUnder = cached != null ? Sets.of(cached) : BuildFiles.groupsOfPom(pomBeside(jar));
        Set<String> groups = new HashSet<>(filedUnder);
        try (ZipFile opened = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(opened.entries())) {
                String name = entry.getName();
                if (name.startsWith(MAVEN_FOLDER) && name.endsWith("/pom.properties")) {
                    groups.add(name.substring(
                            MAVEN_FOLDER.length(),
                            Math.max(MAVEN_FOLDER.length(), name.indexOf('/', MAVEN_FOLDER.length()))));
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // Its classes' packages decide.
        }
        return groups;
    }

    /** Returns the jar's POM, which a Maven repository has as artifact/version/artifact-version.pom. */
    private static File pomBeside(File jar) {
        return new File(jar.getParentFile(), nameAbove(jar, 2) + "-" + nameAbove(jar, 1) + ".pom");
    }

    /**
     * Returns the group of a jar in Gradle's cache, or null for any other jar. Gradle keeps it as
     * files-2.1/group/artifact/version/hash/name.jar.
     */
    private static @Nullable String groupInGradleCache(File jar) {
        return nameAbove(jar, 5).startsWith("files-2.") ? nameAbove(jar, 4) : null;
    }

    private static String nameAbove(File file, int levels) {
        File above = file;
        for (int i = 0; i < levels && above != null; i++) {
            above = above.getParentFile();
        }
        return above == null ? "" : above.getName();
    }
}
