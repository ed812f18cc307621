package net.sf.surrogate.junit5.internal.jupiter;

import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import net.sf.surrogate.internal.io.IoReport;
import net.sf.surrogate.internal.io.PlainTest;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.agent.Startup;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** One execution of a test plan, where the launcher's listener and the extension meet. */
final class PlatformLaunch extends Launch {
    static final String CLASS_INVOCATION = "class-template-invocation";

    private static final String JUPITER_PARALLEL = "junit.jupiter.execution.parallel.enabled";
    private static final String VINTAGE_PARALLEL = "junit.vintage.execution.parallel.enabled";

    private final boolean listenedTo;
    /** The launcher's parameters, or those of the suite that is running. A plan's engines and suites run one by one. */
    private volatile LauncherParameters parameters;

    private final Deque<RunningSuite> suites = new ConcurrentLinkedDeque<>();
    private final Set<String> claimedEngines = ConcurrentHashMap.newKeySet();

    /**
     * Each {@link JupiterClass} by its unique id. Using that type here would load Jupiter, which a JUnit 4 project
     * lacks.
     */
    final Map<String, AutoCloseable> classes = new ConcurrentHashMap<>();

    /**
     * The {@link JupiterNode} whose conditions a thread has asked. Its next event says whether that starts or is
     * skipped.
     */
    final Map<Thread, AutoCloseable> aboutToStart = new ConcurrentHashMap<>();

    /** The guards of the running nodes that do not use Surrogate, by their unique ids. */
    final Map<String, PlainTest> plainTests = new ConcurrentHashMap<>();

    private volatile @Nullable TestPlan plan;
    private @Nullable Settings settings;
    private final Set<String> warned = new HashSet<>();
    private volatile boolean applied;
    private volatile boolean guardsAllTests;

    /**
     * A suite, and what was in effect before it.
     *
     * @param weaving null if the suite has left the settings as they were
     */
    private record RunningSuite(
            String id, LauncherParameters before, @Nullable Settings weaving) {}

    /** Makes a launch that has not begun. The plan is null for a run that no listener sees. */
    PlatformLaunch(@Nullable TestPlan plan, LauncherParameters parameters) {
        super(isParallel(parameters));
        this.plan = plan;
        this.parameters = parameters;
        listenedTo = plan != null;
    }

    private static boolean isParallel(LauncherParameters parameters) {
        return parameters.isOn(JUPITER_PARALLEL) || parameters.isOn(VINTAGE_PARALLEL);
    }

    /** Tells whether the last segment of a unique id is of this type. */
    static boolean isOfKind(String id, String segmentType) {
        return id.startsWith(segmentType + ":", id.lastIndexOf('[') + 1);
    }

    /**
     * Puts the launch's settings into effect, and counts it as running. A launch within another keeps the outer one's
     * weaving, unless it has settings of its own.
     */
    void begin() {
        applied = (outer() == null || parameters.hasOwnSettings()) && parameters.apply();
        guardsAllTests = parameters.setsIo();
        RunningScopes.add(this);
        if (isParallel() || hasRival()) {
            Startup.followTasks();
        }
    }

    void end() {
        plan = null;
        plainTests.values().forEach(test -> test.end(null));
        RunningScopes.remove(this);
        if (guardsAllTests) {
            IoReport.printAfter(this);
        }
        if (applied && outer() instanceof PlatformLaunch outer) {
            outer.parameters.apply();
        } else if (applied && !listenedTo) {
            LauncherParameters.of(key -> Optional.empty()).apply();
        }
    }

    @Override
    public boolean guardsAllTests() {
        return guardsAllTests;
    }

    /** Puts the parameters of a {@code @Suite} into effect, until it has ended. */
    void enterSuite(String id, Class<?> suite) {
        LauncherParameters own = SuiteParameters.of(suite, parameters);
        Settings weaving = Settings.current();
        boolean changes = (outer() == null || own.hasOwnSettings()) && own.apply();
        suites.push(new RunningSuite(id, parameters, changes ? weaving : null));
        switchTo(own);
    }

    /** Ends the running suite, if it has this id. */
    void leaveSuite(String id) {
        RunningSuite suite = suites.peek();
        if (suite != null && suite.id.equals(id)) {
            suites.pop();
            if (guardsAllTests && !suite.before.setsIo()) {
                IoReport.printAfter(this);
            }
            switchTo(suite.before);
            if (suite.weaving != null) {
                Startup.useSettings(suite.weaving);
            }
        }
    }

    private synchronized void switchTo(LauncherParameters next) {
        parameters = next;
        settings = null;
        guardsAllTests = next.setsIo();
        setParallel(isParallel(next));
        if (isParallel()) {
            Startup.followTasks();
        }
    }

    boolean isListenedTo() {
        return listenedTo;
    }

    boolean isJupiterParallel() {
        return parameters.isOn(JUPITER_PARALLEL);
    }

    /** Returns the launch's settings, and prints their warnings the first time. Throws for a bad setting. */
    @Override
    public synchronized Settings settings() {
        if (settings == null) {
            settings = parameters.allSettings();
            for (String warning : settings.launcherWarnings()) {
                if (warned.add(warning)) {
                    Failures.warn(warning);
                }
            }
        }
        settings.validate();
        return settings;
    }

    /**
     * Claims an engine's run for this launch. Returns false unless the run is this plan's, and not one that a test of
     * the plan started.
     */
    boolean claim(String engineId, String classId) {
        TestPlan own = plan;
        return own != null && contains(own, own.getRoots(), classId) && claimedEngines.add(engineId);
    }

    private static boolean contains(TestPlan plan, Collection<TestIdentifier> nodes, String id) {
        for (TestIdentifier node : nodes) {
            String prefix = node.getUniqueId();
            if (id.startsWith(prefix) && (id.equals(prefix) || contains(plan, plan.getChildren(node), id))) {
                return true;
            }
        }
        return false;
    }
}
