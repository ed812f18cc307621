package net.sf.surrogate.internal.classfile;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A folder or jar of classes. */
public record Root(File file) {
    private static final String SUFFIX = ".class";

    /** Receives a root's class files, and what could not be read. */
    public interface Visitor {
        void visit(String name, byte[] bytes);

        void unreadable(String place, Exception cause);
    }

    /** Where a class came from; null for a generated one or the JDK's. */
    public static @Nullable Root of(@Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        File file = source == null || source.getLocation() == null ? null : fileOf(source.getLocation());
        return file == null ? null : new Root(file);
    }

    static @Nullable File fileOf(URL url) {
        if (!url.getProtocol().equals("file")) {
            return null;
        }
        try {
            return new File(url.toURI());
        } catch (URISyntaxException | IllegalArgumentException notEncoded) {
            return new File(url.getPath());
        }
    }

    /** Whether the build made it: any folder, or a jar where Maven or Gradle put a module's own. */
    public boolean isProject() {
        File folder = file.getParentFile();
        return file.isDirectory()
                || (folder != null
                        && file.isFile()
                        && (folder.getName().equals("target")
                                || new File(folder, "maven-archiver").isDirectory()
                                || path().contains("/build/libs/")));
    }

    /** Whether its name shows it to be main code, as Maven, Gradle and IDEs lay that out. */
    public boolean isMainCode() {
        String path = path();
        return file.isDirectory()
                ? path.endsWith("/target/classes") || path.endsWith("/main") || path.contains("/out/production/")
                : !file.getName().toLowerCase(Locale.ROOT).contains("test");
    }

    private String path() {
        return file.getPath().replace(File.separatorChar, '/');
    }

    public void read(Visitor visitor) {
        if (file.isDirectory()) {
            readFolder(file, "", visitor);
        } else {
            readJar(visitor);
        }
    }

    private static void readFolder(File folder, String prefix, Visitor visitor) {
        String[] names = Objects.requireNonNullElse(folder.list(), new String[0]);
        Arrays.sort(names);
        for (String name : names) {
            File child = new File(folder, name);
            if (isClassFile(name)) {
                try (InputStream in = new FileInputStream(child)) {
                    visitor.visit(className(prefix + name), in.readAllBytes());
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
                if (isClassFile(entry.getName())) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        visitor.visit(className(entry.getName()), in.readAllBytes());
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

    // Written out, because linking the generated ones costs a cold JVM 30 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Root root && file.equals(root.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
