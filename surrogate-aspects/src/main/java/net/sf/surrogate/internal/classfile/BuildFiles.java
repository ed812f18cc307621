package net.sf.surrogate.internal.classfile;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the group from Maven's and Gradle's files. It does so inside a transformer, where an XML parser will not do: the
 * JDK looks that up on the user's class path.
 */
final class BuildFiles {
    private static final Pattern TAG =
            Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(/?)(\\w[\\w.:-]*)[^>]*?(/?)>([^<]*)");
    private static final Pattern GROUP = Pattern.compile("(?m)^\\s*(?:project\\.)?group\\s*[= ]\\s*[\"']?([\\w.-]+)");
    private static final List<String> GRADLE_FILES = List.of("build.gradle", "build.gradle.kts", "gradle.properties");

    /** A project that names no group of its own inherits this one, and is no part of it. */
    private static final String PUBLIC_PARENT = "org.springframework.boot";

    private BuildFiles() {}

    /** The groups of the nearest module that the folder is in, and of the modules above that one. */
    static Set<String> groupsAround(File folder) {
        for (File module = folder.getAbsoluteFile(); module != null; module = module.getParentFile()) {
            File pom = new File(module, "pom.xml");
            if (pom.isFile()) {
                return groupsOfPom(pom);
            }
            if (isGradleRoot(module)
                    || new File(module, "build.gradle").isFile()
                    || new File(module, "build.gradle.kts").isFile()) {
                return gradleGroups(module);
            }
        }
        return Set.of();
    }

    /** Its own group or the one that it inherits, and its parent's if that is of the same organisation. */
    static Set<String> groupsOfPom(File pom) {
        String own = null;
        String inherited = null;
        String path = "";
        Matcher tag = TAG.matcher(text(pom));
        while ((own == null || inherited == null) && tag.find()) {
            if ("/".equals(tag.group(1))) {
                path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
            } else if ("".equals(tag.group(3))) {
                path += "/" + tag.group(2);
                own = path.equals("/project/groupId") ? literal(tag.group(4)) : own;
                inherited = path.equals("/project/parent/groupId") ? literal(tag.group(4)) : inherited;
            }
        }
        Set<String> groups = new HashSet<>();
        if (own != null) {
            groups.add(own);
        }
        if (inherited != null
                && !inherited.equals(PUBLIC_PARENT)
                && (own == null || Organisations.of(own).equals(Organisations.of(inherited)))) {
            groups.add(inherited);
        }
        return groups;
    }

    private static @Nullable String literal(String value) {
        return value.isBlank() || value.contains("$") ? null : value.strip();
    }

    private static Set<String> gradleGroups(File module) {
        Set<String> groups = new HashSet<>();
        for (File folder = module; folder != null; folder = isGradleRoot(folder) ? null : folder.getParentFile()) {
            for (String name : GRADLE_FILES) {
                for (Matcher line = GROUP.matcher(text(new File(folder, name))); line.find(); ) {
                    // A task has a group too, which is a plain word.
                    if (line.group(1).contains(".")) {
                        groups.add(line.group(1));
                    }
                }
            }
        }
        return groups;
    }

    private static boolean isGradleRoot(File folder) {
        return new File(folder, "settings.gradle").isFile() || new File(folder, "settings.gradle.kts").isFile();
    }

    /** Empty for a file that cannot be read. */
    static String text(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException missing) {
            return "";
        }
    }
}
