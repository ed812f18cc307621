package net.sf.surrogate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;

/**
 * Packages, each with its sub-packages, or single classes.
 *
 * @param names as the JVM writes them, with slashes
 */
public record Packages(List<String> names) {

    static Packages parse(String key, String value) {
        List<String> names = new ArrayList<>();
        for (String entry : value.isEmpty() ? new String[0] : value.split("[,;\\s]+", -1)) {
            String name = entry.replaceFirst("\\.{1,2}\\*{0,2}$", "");
            if (entry.isEmpty()) {
                continue;
            }
            if (!name.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*"
                    + "(\\.\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)*")) {
                throw Failures.badArgument(key + " holds " + Values.describe(entry)
                        + ", which is not a package name. List packages with commas, as in com.acme, org.example.");
            }
            names.add(name.replace('.', '/'));
        }
        return new Packages(List.copyOf(names));
    }

    public boolean contains(String internalName) {
        for (String name : names) {
            if (internalName.regionMatches(true, 0, name, 0, name.length())
                    && (internalName.length() == name.length()
                            || "/$".indexOf(internalName.charAt(name.length())) >= 0)) {
                return true;
            }
        }
        return false;
    }
}
