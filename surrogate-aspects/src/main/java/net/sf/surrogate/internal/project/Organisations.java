package net.sf.surrogate.internal.project;

import java.util.Set;
import net.sf.surrogate.internal.jdk.Sets;

/** Tells who owns a package or a Maven group: {@code com.acme} for {@code com.acme.shop.billing}. */
final class Organisations {
    private static final Set<String> GENERIC_DOMAINS = Sets.of(
            "com", "org", "net", "edu", "gov", "mil", "int", "biz", "info", "name", "dev", "app", "pro", "xyz", "tech");

    /** Names that a country's domain hands out names under, as in {@code uk.co.acme}. */
    private static final Set<String> SECOND_LEVELS =
            Sets.of("ac", "co", "com", "edu", "go", "gob", "gouv", "gov", "ne", "net", "or", "org");

    /** The domains that hold many projects which have nothing to do with each other. */
    private static final Set<String> HOSTS = Sets.of(
            "com.github",
            "com.gitlab",
            "com.google",
            "com.googlecode",
            "com.sun",
            "io.github",
            "io.gitlab",
            "net.java",
            "net.sf",
            "net.sourceforge",
            "org.apache",
            "org.bitbucket",
            "org.codehaus",
            "org.eclipse",
            "org.jboss",
            "org.springframework");

    private Organisations() {}

    /**
     * Returns the owner of a name with dots. One that is no reversed domain, such as {@code shop.billing}, gives its
     * first part.
     */
    static String of(String name) {
        String first = firstParts(name, 1);
        boolean country = first.length() == 2;
        if (first.equals(name) || !(country || GENERIC_DOMAINS.contains(first))) {
            return first;
        }
        String two = firstParts(name, 2);
        boolean shared = HOSTS.contains(two) || (country && SECOND_LEVELS.contains(two.substring(first.length() + 1)));
        return shared ? firstParts(name, 3) : two;
    }

    /** Returns the owner of a class, whose name is in the JVM's form. */
    static String ofClass(String name) {
        return of(name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'));
    }

    private static String firstParts(String name, int count) {
        int end = -1;
        for (int i = 0; i < count; i++) {
            end = name.indexOf('.', end + 1);
            if (end < 0) {
                return name;
            }
        }
        return name.substring(0, end);
    }
}
