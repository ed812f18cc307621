package net.sf.surrogate.junit5.internal.agent;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.sf.surrogate.internal.classfile.Root;

/**
 * Defines the classes that a first test with a mock needs, straight from Surrogate's jars. The class loader would search
 * the whole class path for each, which is much of what Surrogate costs a cold JVM. It initialises none.
 *
 * <p>This is safe only in {@code premain}: it takes no class loading lock, so a thread that loaded one of these classes at
 * the same moment would fail.
 */
final class Preloader implements AutoCloseable {
    /** One name a line, best after the classes that verifying it loads. PreloadingTest keeps it true. */
    private static final String LIST = "net/sf/surrogate/junit5/internal/agent/preloaded-classes.txt";

    private final Map<String, MethodHandles.Lookup> packages = new HashMap<>();
    private final Map<ProtectionDomain, ZipFile> jars = new HashMap<>();

    private Preloader() {}

    static void run() {
        try (Preloader preloader = new Preloader()) {
            preloader.packages.put(Preloader.class.getPackageName(), MethodHandles.lookup());
            String names = new String(preloader.readBeside(Preloader.class, LIST), StandardCharsets.UTF_8);
            for (StringTokenizer rest = new StringTokenizer(names); rest.hasMoreTokens(); ) {
                preloader.load("net.sf.surrogate." + rest.nextToken());
            }
        } catch (IOException | IllegalAccessException | SecurityException unusualPackaging) {
            // Each class is loaded when it is needed.
        }
    }

    /** The loader finds the first class of a package, and so decides where the others come from. */
    private void load(String name) throws IOException, IllegalAccessException {
        String packageName = name.substring(0, name.lastIndexOf('.'));
        MethodHandles.Lookup neighbour = packages.get(packageName);
        try {
            if (neighbour == null) {
                Class<?> first = Class.forName(name, false, Preloader.class.getClassLoader());
                packages.put(packageName, MethodHandles.privateLookupIn(first, MethodHandles.lookup()));
            } else {
                neighbour.defineClass(readBeside(neighbour.lookupClass(), name.replace('.', '/') + ".class"));
            }
        } catch (ClassNotFoundException | LinkageError loadedAlreadyOrWithoutJupiter) {
            // A JUnit 4 project has no use for the latter.
        }
    }

    private byte[] readBeside(Class<?> neighbour, String path) throws IOException {
        ProtectionDomain domain = neighbour.getProtectionDomain();
        ZipFile jar = jars.get(domain);
        if (jar == null) {
            Root root = Root.of(domain);
            if (root == null) {
                throw new IOException(neighbour + " is in no file");
            }
            if (root.file().isDirectory()) {
                try (InputStream in = new FileInputStream(new File(root.file(), path))) {
                    return in.readAllBytes();
                }
            }
            jar = new ZipFile(root.file());
            jars.put(domain, jar);
        }
        ZipEntry entry = jar.getEntry(path);
        if (entry == null) {
            throw new IOException(path + " is missing");
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readNBytes((int) entry.getSize());
        }
    }

    @Override
    public void close() throws IOException {
        for (ZipFile jar : jars.values()) {
            jar.close();
        }
    }
}
