package net.sf.surrogate.migrate.internal.pom;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.openrewrite.maven.tree.Version;

/** The versions that the recipe writes, from this module's build. */
final class Versions {
    private static final Properties VERSIONS = load();

    static final String SURROGATE = of("surrogate");
    static final String MOCKITO = of("mockito");
    static final String MOCKITO_FOR_JAVA_8 = of("mockito-for-java-8");
    static final String BYTE_BUDDY = of("byte-buddy");
    static final String JUNIT = of("junit");
    static final String SUREFIRE = of("surefire");

    private Versions() {}

    private static Properties load() {
        try (InputStream in = Versions.class.getResourceAsStream("versions.properties")) {
            Properties versions = new Properties();
            versions.load(in);
            return versions;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String of(String name) {
        return Objects.requireNonNull(VERSIONS.getProperty(name), name);
    }

    static boolean isOlder(String version, String than) {
        return new Version(version).compareTo(new Version(than)) < 0;
    }
}
