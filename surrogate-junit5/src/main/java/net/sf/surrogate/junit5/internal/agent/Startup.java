package net.sf.surrogate.junit5.internal.agent;

import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.settings.Settings;

/** The moments at which weaving may have to start, or to widen. Each may come any number of times, in any order. */
public final class Startup {
    public static final String PARALLEL = "junit.jupiter.execution.parallel.enabled";

    private Startup() {}

    /** Before a launcher loads the test classes. */
    public static void start(ClassLoader loader) {
        JvmWeaving.get().scan(loader, null);
    }

    /** Puts a launcher's settings into effect. */
    public static void useSettings(Settings settings) {
        JvmWeaving.get().use(settings);
    }

    /** Surefire also opens a launcher in Maven's own JVM, to list the tests that it will hand to several forks. */
    public static void startForLauncher() {
        if (!isInMaven()) {
            start(Weaving.testLoader());
        }
    }

    /** Maven's launcher sets this property in its own JVM, and has only itself on the class path. */
    static boolean isInMaven() {
        return Startup.class.getClassLoader() != ClassLoader.getSystemClassLoader()
                && System.getProperty("classworlds.conf") != null
                && ClassLoader.getSystemResource("org/apache/maven/surefire/booter/ForkedBooter.class") == null
                && ClassLoader.getSystemResource("org/codehaus/plexus/classworlds/launcher/Launcher.class") != null;
    }

    /** Covers launchers that open no session, and tests in a jar that does not look like the project's. */
    public static void prepareFor(Class<?> testClass, boolean parallel) {
        JvmWeaving.get().prepareFor(testClass);
        Weaving.settings().validate();
        if (parallel) {
            weaveHandOffs();
        }
    }

    /** Before the first test of a parallel run. */
    public static void weaveHandOffs() {
        JvmWeaving.get().followTasks();
    }
}
