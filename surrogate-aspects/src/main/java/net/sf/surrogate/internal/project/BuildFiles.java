package net.sf.surrogate.internal.project;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jdk.Sets;
import org.jspecify.annotations.Nullable;

/**
 * Reads coordinates from Maven's and Gradle's files. It does so inside a transformer, where an XML parser will not do:
 * the JDK looks that up on the user's class path.
 */
final class BuildFiles {
    private static final Pattern TAG =
            Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<(/?)(\\w[\\w.:-]*)[^>]*?(/?)>([^<]*)");

    /** A statement that sets the group. One that a comma or a bracket follows is a named argument, as of a dependency. */
    private static final Pattern GROUP =
            Pattern.compile("(?m)(?:^|\\{)\\s*(?:project\\.)?group\\s*[= ]\\s*[\"']?([\\w.-]++)(?![\"']\\s*[,)])");

    private static final List<String> GRADLE_FILES = Lists.of("build.gradle", "build.gradle.kts", "gradle.properties");

    /** The group of Spring Boot's parent POM. A project that names no group inherits it, and is no part of it. */
    private static final String PUBLIC_PARENT = "org.springframework.boot";

    private BuildFiles() {}

    /** Returns the groups of the nearest module that the folder is in, and of the modules above that one. */
    static Set<String> groupsAround(File folder) {
        File module = moduleAround(folder);
        if (module == null) {
            return Sets.of();
        }
        File pom = new File(module, "pom.xml");
        return pom.isFile() ? groupsOfPom(pom) : gradleGroups(module);
    }

    /** Returns the version of the nearest module that the folder is in, if its POM spells that out. */
    static @Nullable String versionAround(File folder) {
        File module = moduleAround(folder);
        if (module == null) {
            return null;
        }
        Map<String, String> elements = elements(new File(module, "pom.xml"));
        return literal(elements.getOrDefault("/project/version", elements.get("/project/parent/version")));
    }

    private static @Nullable File moduleAround(File folder) {
        for (File module = folder.getAbsoluteFile(); module != null; module = module.getParentFile()) {
            if (new File(module, "pom.xml").isFile()
                    || isGradleRoot(module)
                    || new File(module, "build.gradle").isFile()
                    || new File(module, "build.gradle.kts").isFile()) {
                return module;
            }
        }
        return null;
    }

    /** Returns the text of each of the POM's elements, by its path. */
    private static Map<String, String> elements(File pom) {
        Map<String, String> elements = new HashMap<>();
        String path = "";
        for (Matcher tag = TAG.matcher(text(pom)); tag.find(); ) {
            if ("/".equals(tag.group(1))) {
                path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
            } else if ("".equals(tag.group(3))) {
                path += "/" + tag.group(2);
                elements.put(path, tag.group(4));
            }
        }
        return elements;
    }

    /** Returns the POM's own or inherited group, and its parent's if that is of the same organisation. */
    static Set<String> groupsOfPom(File pom) {
        Map<String, String> elements = elements(pom);
        String own = literal(elements.get("/project/groupId"));
        String inherited = literal(elements.get("/project/parent/groupId"));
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

    private static @Nullable String literal(@Nullable String value) {
        return value == null || Backports.strip(value).isEmpty() || value.contains("$") ? null : Backports.strip(value);
    }

    private static Set<String> gradleGroups(File module) {
        Set<String> groups = new HashSet<>();
        for (File folder = module; folder != null; folder = folder.getParentFile()) {
            for (String name : GRADLE_FILES) {
                for (Matcher line = GROUP.matcher(text(new File(folder, name))); line.find(); ) {
                    // A task has a group too, which is a plain word.
                    if (line.group(1).contains(".")) {
                        groups.add(line.group(1));
                    }
                }
            }
            if (isGradleRoot(folder)) {
                break;
            }
        }
        return groups;
    }

    private static boolean isGradleRoot(File folder) {
        return new File(folder, "settings.gradle").isFile() || new File(folder, "settings.gradle.kts").isFile();
    }

    /** Returns the file's text, which is empty if it cannot be read. */
    static String text(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(Backports.readAll(in), StandardCharsets.ISO_8859_1);
        } catch (IOException missing) {
            return "";
        }
    }
}
