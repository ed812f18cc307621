package net.sf.surrogate.junit5.internal.agent;

import java.lang.instrument.Instrumentation;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.WeavingSession;

/** The moments at which weaving may have to start, or to widen. Each may come any number of times, in any order. */
public final class Startup {
    /** The names of the test classes that the extension, the rule or the listener has run. */
    private static final Set<String> SERVED = ConcurrentHashMap.newKeySet();

    private Startup() {}

    private static WeavingSession session() {
        return WeavingSession.open(new SelfAttach());
    }

    static void useAgent(Instrumentation instrumentation) {
        session().useAgent(instrumentation);
    }

    /** Puts a launcher's settings into effect. */
    public static void useSettings(Settings settings) {
        session().use(settings);
    }

    /**
     * Scans before a launcher loads the test classes. Surefire also opens one in Maven's own JVM, only to list the
     * tests.
     */
    public static void startForLauncher() {
        if (!SelfAttach.isInMaven()) {
            session().scan(Classes.testLoader(), null);
        }
    }

    /** Scans for a test class, in case its launcher opened no session, or its jar does not look like the project's. */
    public static void prepareFor(Class<?> testClass, boolean parallel) {
        SERVED.add(testClass.getName());
        scanFor(testClass);
        Settings.current().validate();
        if (parallel) {
            followTasks();
        }
    }

    /** Scans where a runner says that its test classes are, before any of them runs. */
    public static void scanFor(Collection<Class<?>> testClasses) {
        Set<List<Object>> places = new HashSet<>();
        for (Class<?> type : testClasses) {
            if (!SelfAttach.isInMaven()
                    && places.add(Lists.of(type.getProtectionDomain(), Backports.packageOf(type)))) {
                scanFor(type);
            }
        }
    }

    private static void scanFor(Class<?> testClass) {
        session().scan(Backports.orElse(testClass.getClassLoader(), Classes.testLoader()), testClass);
    }

    /** Makes mocks follow their tests' tasks. It is to be called before the first test of a parallel run. */
    public static void followTasks() {
        session().followTasks();
    }

    /** Tells whether this JVM is to run tests, and not only to list them. */
    public static boolean runsTests() {
        return !SelfAttach.isInMaven();
    }

    public static boolean hasServed(String testClass) {
        return SERVED.contains(testClass);
    }
}
