package net.sf.surrogate.internal.settings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;

/**
 * Packages, each with its sub-packages, or single classes. Letter case counts only to tell a package from a class of
 * the same name.
 *
 * @param names as the JVM writes them, with slashes
 * @param packages those of the names that the class path has a package for
 * @param classes those that it has a class for
 */
public record Packages(List<String> names, Set<String> packages, Set<String> classes) {

    static Packages parse(String key, String value, ClassLoader loader) {
        List<String> names = new ArrayList<>();
        Set<String> packages = new HashSet<>();
        Set<String> classes = new HashSet<>();
        String[] entries = value.isEmpty() ? new String[0] : value.split("[,;\\s]+", -1);
        for (String entry : entries) {
            String name = entry.replaceFirst("\\.{1,2}\\*{0,2}$", "");
            if (entry.isEmpty()) {
                continue;
            }
            if (!name.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*"
                    + "(\\.\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)*")) {
                throw Failures.badArgument(key + " holds " + Values.describe(entry)
                        + ", which is not a package name. List packages with commas, as in com.acme, org.example.");
            }
            // An accent may be saved as a character of its own.
            String path = Normalizer.normalize(name, Normalizer.Form.NFC).replace('.', '/');
            names.add(path);
            if (entry.endsWith("*") || loader.getResource(path + "/") != null) {
                packages.add(path);
            }
            if (loader.getResource(path + ".class") != null) {
                classes.add(path);
            }
        }
        return new Packages(Lists.copyOf(names), packages, classes);
    }

    public boolean contains(String internalName) {
        for (String name : names) {
            char next = internalName.length() > name.length() ? internalName.charAt(name.length()) : '$';
            if (next == '/' || next == '$') {
                Set<String> ofOtherKind = next == '/' ? classes : packages;
                boolean anyCase = !ofOtherKind.contains(name);
                if (internalName.regionMatches(anyCase, 0, name, 0, name.length())) {
                    return true;
                }
            }
        }
        return false;
    }
}
