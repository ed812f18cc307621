package net.sf.surrogate.junit5.internal.agent;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.StringTokenizer;
import net.sf.surrogate.internal.standin.Background;

/**
 * Loads and verifies the classes that a first test with a mock needs, on another thread while the runner starts. That is
 * most of what Surrogate costs a cold JVM. It initialises none, and so runs no code of theirs.
 */
final class Preloader implements Runnable {
    /** One name a line, beginning where a scan that starts at once would first wait. PreloadingTest keeps it true. */
    private static final String LIST = "preloaded-classes.txt";

    private Preloader() {}

    /** Only in the JDK's own class loader. Another may lock as a whole, and a transformer may run under that lock. */
    static void start() {
        ClassLoader loader = Preloader.class.getClassLoader();
        if (loader != null
                && loader.getClass().getClassLoader() == null
                && loader.isRegisteredAsParallelCapable()
                && Runtime.getRuntime().availableProcessors() > 1) {
            Background.start("surrogate-preloader", new Preloader());
        }
    }

    @Override
    public void run() {
        try (InputStream in =
                Preloader.class.getModule().getResourceAsStream("net/sf/surrogate/junit5/internal/agent/" + LIST)) {
            String names = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (StringTokenizer rest = new StringTokenizer(names); rest.hasMoreTokens(); ) {
                String name = rest.nextToken();
                // Packaging relocates the first of these texts along with ASM.
                load(name.startsWith("asm.") ? "org.objectweb.asm" + name.substring(3) : "net.sf.surrogate." + name);
            }
        } catch (IOException unreadable) {
            // Each class is loaded when it is needed.
        }
    }

    private static void load(String name) {
        try {
            // Asking for members links the class.
            var unused =
                    Class.forName(name, false, Preloader.class.getClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError withoutJupiter) {
            // A JUnit 4 project has no use for it either.
        }
    }
}
