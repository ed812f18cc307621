package net.sf.surrogate.internal.project;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.sf.surrogate.internal.jdk.Backports;
import org.jspecify.annotations.Nullable;

/** A folder or jar of classes. */
public record Root(File file) {
    private static final String SUFFIX = ".class";

    /** Receives a root's class files, and what could not be read. */
    public interface Visitor {
        /** Tells whether the class's file is to be read and visited. */
        default boolean wants(String name) {
            return true;
        }

        void visit(String name, byte[] bytes);

        void unreadable(String place, Exception cause);
    }

    /** Returns where a class came from; null for a generated one or the JDK's. */
    public static @Nullable Root of(@Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        return source == null || source.getLocation() == null ? null : at(source.getLocation());
    }

    /**
     * Returns the folder or jar at a location, or null if it is none on disk. Some loaders write a jar's location as
     * that of its top folder.
     */
    public static @Nullable Root at(URL location) {
        return withoutEntry(location, "");
    }

    /** Returns the root in which the loader finds a class's file; null if that is nowhere on disk. */
    public static @Nullable Root holding(String name, ClassLoader loader) {
        URL file = loader.getResource(name + SUFFIX);
        return file == null ? null : withoutEntry(file, name + SUFFIX);
    }

    private static @Nullable Root withoutEntry(URL url, String entry) {
        if (url.getProtocol().equals("jar") && url.getPath().contains("!/")) {
            try {
                File jar =
                        fileOf(new URL(url.getPath().substring(0, url.getPath().indexOf("!/"))));
                return jar == null ? null : new Root(jar);
            } catch (MalformedURLException unknownProtocol) {
                return null;
            }
        }
        File file = fileOf(url);
        if (file == null || file.getPath().length() < entry.length()) {
            return null;
        }
        String path = file.getPath();
        return new Root(new File(path.substring(0, path.length() - entry.length())));
    }

    static @Nullable File fileOf(URL url) {
        if (!url.getProtocol().equals("file")) {
            return null;
        }
        try {
            return new File(url.toURI());
        } catch (URISyntaxException notEncoded) {
            return fileAt(url.getHost(), url.getPath());
        } catch (IllegalArgumentException ofNetwork) {
            // A File takes no URI with a host, which is how a network path's server appears in it.
            URI uri = URI.create(url.toString());
            return fileAt(uri.getAuthority(), uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath());
        }
    }

    private static File fileAt(@Nullable String host, String path) {
        boolean isLocal = host == null || host.isEmpty() || host.equalsIgnoreCase("localhost");
        return new File(isLocal ? path : "//" + host + path);
    }

    /**
     * Tells whether the root's place shows that the build made it. That holds for any folder, and for a jar that lies
     * where Maven or Gradle put a module's own.
     */
    boolean isBuildOutput() {
        File folder = file.getParentFile();
        return file.isDirectory()
                || (folder != null
                        && file.isFile()
                        && (folder.getName().equals("target")
                                || new File(folder, "maven-archiver").isDirectory()
                                || path().contains("/build/libs/")
                                || (folder.getName().equals("libs")
                                        && new File(folder.getParentFile(), "tmp/jar").isDirectory())));
    }

    /**
     * Tells whether it holds a module's tests or their helpers, going by the names that build tools and IDEs use. It
     * knows those of Maven, Gradle and Ant.
     */
    public boolean isTestCode() {
        String name = file.getName();
        if (file.isDirectory()) {
            return !isMainFolder();
        }
        return name.endsWith("-tests.jar")
                || name.endsWith("-test-fixtures.jar")
                || ((name.startsWith("test") || name.contains("-test") || name.contains("Test")) && isBuildOutput());
    }

    private boolean isMainFolder() {
        String path = path();
        return path.endsWith("/target/classes")
                || path.endsWith("/main")
                || path.contains("/out/production/")
                || (path.endsWith("/classes") && new File(file.getParentFile(), "test-classes").isDirectory());
    }

    private String path() {
        return file.getPath().replace(File.separatorChar, '/');
    }

    /** Lists its classes' names in the JVM's form. It reads no class, and leaves out what it cannot list. */
    public List<String> classNames() {
        List<String> names = new ArrayList<>();
        read(new Visitor() {
            @Override
            public boolean wants(String name) {
                names.add(name);
                return false;
            }

            @Override
            public void visit(String name, byte[] bytes) {}

            @Override
            public void unreadable(String place, Exception cause) {}
        });
        return names;
    }

    public void read(Visitor visitor) {
        if (file.isDirectory()) {
            readFolder(file, "", visitor);
        } else {
            readJar(visitor);
        }
    }

    private static void readFolder(File folder, String prefix, Visitor visitor) {
        String[] names = Backports.orElse(folder.list(), new String[0]);
        Arrays.sort(names);
        for (String name : names) {
            File child = new File(folder, name);
            if (isClassFile(name) && visitor.wants(className(prefix + name))) {
                try (InputStream in = new FileInputStream(child)) {
                    visitor.visit(className(prefix + name), Backports.readAll(in));
                } catch (IOException failure) {
                    visitor.unreadable(child.getPath(), failure);
                }
            } else if (name.indexOf('.') < 0 && name.indexOf('-') < 0) {
                readFolder(child, prefix + name + "/", visitor);
            }
        }
    }

    private void readJar(Visitor visitor) {
        try (ZipFile jar = new ZipFile(file)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (isClassFile(entry.getName()) && visitor.wants(className(entry.getName()))) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        visitor.visit(className(entry.getName()), Backports.readAll(in));
                    } catch (IOException failure) {
                        visitor.unreadable(file + "!/" + entry.getName(), failure);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException failure) {
            visitor.unreadable(file.getPath(), failure);
        }
    }

    private static boolean isClassFile(String path) {
        return path.endsWith(SUFFIX) && !path.endsWith("-info" + SUFFIX) && !path.startsWith("META-INF/");
    }

    private static String className(String path) {
        return path.substring(0, path.length() - SUFFIX.length());
    }

    // equals and hashCode are written out, because linking a record's generated ones costs a cold JVM 30 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Root root && file.equals(root.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
