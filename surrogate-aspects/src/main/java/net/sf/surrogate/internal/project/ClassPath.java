package net.sf.surrogate.internal.project;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import net.sf.surrogate.internal.report.Failures;
import org.jspecify.annotations.Nullable;

/** Finds the folders and jars that a loader takes classes from. */
public final class ClassPath {
    private ClassPath() {}

    /** Returns the loader's roots, in the order in which they are searched. */
    public static List<Root> roots(ClassLoader loader) {
        Set<File> files = new LinkedHashSet<>();
        addEntries(loader, files);
        List<Root> roots = new ArrayList<>();
        for (File file : files) {
            roots.add(new Root(file));
        }
        return roots;
    }

    /** Returns the build's own outputs that may hold tests. */
    public static List<Root> testRootsAmong(List<Root> all) {
        List<Root> roots = new ArrayList<>();
        for (Root root : all) {
            if (root.isTestCode() && root.isBuildOutput()) {
                roots.add(root);
            }
        }
        return roots;
    }

    private static void addEntries(@Nullable ClassLoader loader, Set<File> files) {
        if (loader == null) {
            return;
        }
        addEntries(loader.getParent(), files);
        if (loader instanceof URLClassLoader urls) {
            for (URL url : urls.getURLs()) {
                add(Root.fileOf(url), files);
            }
        }
        if (loader == ClassLoader.getSystemClassLoader()) {
            addModulePath(files);
            List<File> entries = split(System.getProperty("java.class.path", ""));
            for (File entry : entries) {
                add(entry, files);
                // Surefire and IDEs shorten a long class path to one jar whose manifest lists the rest.
                if (entries.size() <= 2 && entry.isFile()) {
                    addManifestEntries(entry, files);
                }
            }
        }
    }

    private static void addModulePath(Set<File> files) {
        String modulePath = System.getProperty("jdk.module.path");
        if (modulePath == null) {
            return;
        }
        if (ClassLoader.getSystemResource("java/lang/management/ManagementFactory.class") != null) {
            String option = "--patch-module=";
            for (String argument : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
                if (argument.startsWith(option)) {
                    split(argument.substring(argument.indexOf('=', option.length()) + 1))
                            .forEach(patch -> add(patch, files));
                }
            }
        }
        split(modulePath).forEach(entry -> add(entry, files));
    }

    private static void addManifestEntries(File jar, Set<File> files) {
        try (JarFile opened = new JarFile(jar, false)) {
            Manifest manifest = opened.getManifest();
            if (manifest == null) {
                return;
            }
            String listed = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            if (listed == null) {
                return;
            }
            for (String entry : listed.split(" ", -1)) {
                if (!entry.isEmpty()) {
                    add(Root.fileOf(new URL(jar.toURI().toURL(), entry)), files);
                }
            }
        } catch (IOException broken) {
            Failures.warn("Skipped the manifest of " + jar + ": " + broken);
        }
    }

    private static List<File> split(String path) {
        List<File> files = new ArrayList<>();
        for (String entry : path.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                files.add(new File(entry));
            }
        }
        return files;
    }

    private static void add(@Nullable File file, Set<File> files) {
        if (file != null) {
            File absolute = file.getAbsoluteFile();
            boolean hasDots = (absolute + File.separator).contains("." + File.separator);
            files.add(hasDots ? new File(absolute.toURI().normalize()) : absolute);
        }
    }
}
