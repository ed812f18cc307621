package net.sf.surrogate.internal.project;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What a jar's place and content say of where it came from. */
final class JarOrigin {
    private static final String MAVEN_FOLDER = "META-INF/maven/";

    private JarOrigin() {}

    /** Whether Maven or Gradle fetched it from a remote repository. It does not open the jar. */
    static boolean isDownloaded(File jar) {
        // Maven writes "name>repository=", and leaves the repository out for what a build installed.
        String record = "\n" + BuildFiles.text(new File(jar.getParentFile(), "_remote.repositories"));
        String line = "\n" + jar.getName() + ">";
        return (record.contains(line) && !record.contains(line + "=")) || groupInGradleCache(jar) != null;
    }

    /** Whether it lies in a repository's folder for this group, or for a group below it. It does not open the jar. */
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

    /** Whether it lies in a Maven repository's folder for this version. */
    static boolean hasVersion(File jar, String version) {
        return nameAbove(jar, 1).equals(version);
    }

    /** The groups that it was built under: several for a jar that has taken others in, and none if it does not say. */
    static Set<String> groups(File jar) {
        String cached = groupInGradleCache(jar);
        Set<String> groups = new HashSet<>(cached != null ? Set.of(cached) : BuildFiles.groupsOfPom(pomBeside(jar)));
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

    /** A Maven repository has it as artifact/version/artifact-version.pom. */
    private static File pomBeside(File jar) {
        return new File(jar.getParentFile(), nameAbove(jar, 2) + "-" + nameAbove(jar, 1) + ".pom");
    }

    /** Gradle keeps it as files-2.1/group/artifact/version/hash/name.jar. */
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
