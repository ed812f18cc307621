package net.sf.surrogate.internal.weave;

import java.lang.instrument.Instrumentation;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import net.sf.surrogate.internal.bytecode.ClassFiles;
import net.sf.surrogate.internal.bytecode.TypeIndex;
import net.sf.surrogate.internal.jdk.Backports;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.jvm.Classes;
import net.sf.surrogate.internal.mockito.MockitoTransformer;
import net.sf.surrogate.internal.plan.MemberSelector;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.project.Root;
import net.sf.surrogate.internal.project.Tooling;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scan.Findings;
import net.sf.surrogate.internal.scan.Scanner;
import net.sf.surrogate.internal.scan.TestRoots;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.trace.Trace;
import net.sf.surrogate.internal.weave.gates.WeavingFailures;
import net.sf.surrogate.internal.weave.hooks.MethodHook;
import net.sf.surrogate.internal.weave.pointcut.AspectJVersion;
import net.sf.surrogate.internal.weave.pointcut.PointcutCoverage;
import org.jspecify.annotations.Nullable;

/**
 * Decides how this JVM is woven. It scans the test classes, and starts the weaver when they or a test first need it. A
 * failure becomes the message that each mock is refused with.
 */
public final class WeavingSession {
    private static final WeavingSession OF_JVM = new WeavingSession();

    private final TestRoots roots = new TestRoots();
    private final Set<String> warned = new HashSet<>();
    private final AtomicBoolean scanBegun = new AtomicBoolean();

    /**
     * What attaches an agent; null until the agent or a runner opens the session. Until then only build-time weaving
     * can be at work.
     */
    private volatile @Nullable Attacher attacher;

    /** The instrumentation of {@code -javaagent}; null without that option. */
    private volatile @Nullable Instrumentation agent;

    /** Whether the settings were read before any runner had started, and so perhaps before it had set them. */
    private boolean settingsMayBeEarly;

    private @Nullable ClassLoader testLoader;
    private @Nullable Settings settings;
    private @Nullable LoadTimeWeaver weaver;
    private boolean parallel;
    private boolean mockitoHasAnAgent;

    /**
     * Tells whether the scanning thread is inside the transformer, where it can neither retransform nor use System.err.
     */
    private boolean loading;

    private volatile @Nullable String failure;
    private volatile @Nullable PointcutCoverage buildTimeWeaving;
    private boolean soughtBuildTimeWeaving;

    /** The weaver, once it has caught up with the classes that were loaded before it. */
    private volatile @Nullable LoadTimeWeaver readyWeaver;

    private WeavingSession() {}

    public static WeavingSession get() {
        return OF_JVM;
    }

    /** Returns the session, which from now on may attach an agent when it needs one. */
    public static WeavingSession open(Attacher attacher) {
        OF_JVM.attacher = attacher;
        return OF_JVM;
    }

    /** Takes the instrumentation of {@code -javaagent}. */
    public void useAgent(Instrumentation instrumentation) {
        agent = instrumentation;
        AgentStart.install(this, instrumentation);
    }

    /** Takes the instrumentation of the agent that {@link JvmAgents} has started again, in place of the first. */
    public void useLastAgent(Instrumentation instrumentation) {
        agent = instrumentation;
    }

    boolean hasBegunToScan() {
        return scanBegun.get();
    }

    /**
     * Scans the test classes, unless some thread has begun to. The classes that other threads load meanwhile are caught
     * up with later.
     */
    void scanFromTransformer() {
        if (scanBegun.compareAndSet(false, true)) {
            synchronized (this) {
                loading = true;
                try {
                    scan(ClassLoader.getSystemClassLoader(), null);
                    settingsMayBeEarly = true;
                } finally {
                    loading = false;
                }
            }
        }
    }

    /** Reads the loader's test roots, and the root of a test class if one is given, as far as they are new. */
    public void scan(ClassLoader loader, @Nullable Class<?> testClass) {
        scanBegun.set(true);
        Root own = testClass == null ? null : Root.of(testClass.getProtectionDomain());
        synchronized (this) {
            try {
                if (settingsMayBeEarly && settings != null) {
                    use(settings);
                }
                if (own != null && testClass != null) {
                    roots.noteTest(own, testClass);
                }
                boolean isNew = own != null ? !roots.includes(own) : loader != testLoader;
                if (isNew || testLoader == null) {
                    scan(roots.addNew(loader, own), loader);
                }
                catchUp();
            } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
                fail(cause);
            }
        }
    }

    private void scan(List<Root> added, ClassLoader loader) throws ReflectiveOperationException {
        if (testLoader == null) {
            testLoader = loader;
            configure(settings == null ? Settings.load(loader) : settings);
        }
        TypeIndex types = new TypeIndex(loader);
        Findings findings = Scanner.scan(added, loader, types);
        for (String warning : findings.warnings()) {
            warn(warning);
        }
        if (findings.isWovenAtBuildTime() && buildTimeWeaving == null) {
            buildTimeWeaving = new PointcutCoverage(loader);
        }
        boolean usesGates = buildTimeWeaving == null
                && (findings.usesMocks()
                        || !Objects.requireNonNull(settings).pointcut().isEmpty());
        if (usesGates || !findings.suppressed().isEmpty()) {
            List<MemberSelector> selectors = usesGates ? findings.selectors() : Lists.of();
            Plan plan = Plan.of(selectors, findings.suppressed(), types);
            if (Trace.isOn()) {
                Trace.later("derived", plan.toString());
            }
            weaver().loaded().widen(plan);
        }
    }

    /** Puts a launcher's settings into effect. */
    public synchronized void use(Settings other) {
        settingsMayBeEarly = false;
        if (testLoader == null) {
            settings = other;
            Settings.makeCurrent(other);
            return;
        }
        try {
            configure(other);
            if (weaver != null || (buildTimeWeaving == null && !other.pointcut().isEmpty())) {
                apply(other, weaver());
                catchUp();
            }
        } catch (IllegalArgumentException badValue) {
            // The bad value is only this launcher's, and each of its test classes reports it.
        } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
            fail(cause);
        }
    }

    private void configure(Settings next) {
        settings = next;
        Settings.makeCurrent(next);
        for (String warning : next.warnings()) {
            if (warned.add(warning)) {
                warn(warning);
            }
        }
        next.validate();
        Trace.switchTo(next.debug());
    }

    /** Applies the settings that decide what is woven, and warns of one that comes too late. */
    private void apply(Settings next, LoadTimeWeaver to) {
        to.loaded().refilter(to.filter().with(next));
        if (buildTimeWeaving == null) {
            to.loaded().usePointcut(next.pointcut(), testLoader());
        }
        if (!next.attach() && agent == null) {
            Failures.warn(Settings.ATTACH + " came after Surrogate had attached. Give it as a system property, or in"
                    + " junit-platform.properties.");
        }
    }

    /** Makes mocks follow their tests' tasks from now on, as a parallel run needs. */
    public synchronized void followTasks() {
        parallel = true;
        try {
            if (weaver != null || buildTimeWeaving != null) {
                weaver().loaded().followTasks();
            }
        } catch (RuntimeException | ReflectiveOperationException | LinkageError refused) {
            Failures.warn("In this parallel run, mocks do not follow tasks into executors: " + refused.getMessage());
        }
    }

    private LoadTimeWeaver weaver() throws ReflectiveOperationException {
        if (weaver == null) {
            Settings current = Objects.requireNonNull(settings);
            Instrumentation instrumentation = agent;
            if (instrumentation == null) {
                instrumentation = Objects.requireNonNull(attacher).attach(current);
            }
            JvmAgents agents = new JvmAgents(instrumentation, agent != null);
            String misordered = agents.startOwnAgainIfFollowed();
            if (misordered != null) {
                warn(misordered);
            }
            mockitoHasAnAgent = agents.includeMockitos();
            instrumentation = Backports.orElse(agent, instrumentation);
            LoadTimeWeaver started = new LoadTimeWeaver(instrumentation, new WeavingFilter(current, roots.project()));
            apply(current, started);
            Transformer.install(started, instrumentation);
            weaver = started;
        }
        return weaver;
    }

    private void catchUp() {
        if (weaver != null && !loading) {
            if (readyWeaver == null) {
                MockitoTransformer.moveToEndOf(weaver.instrumentation, mockitoHasAnAgent);
            }
            weaver.loaded().refilter(weaver.filter().with(roots.project()));
            weaver.loaded().catchUp();
            if (parallel) {
                weaver.loaded().followTasks();
            }
            readyWeaver = weaver;
        }
    }

    private ClassLoader testLoader() {
        return Backports.orElse(testLoader, Classes.testLoader());
    }

    private void fail(Throwable cause) {
        if (failure != null) {
            return;
        }
        if (cause instanceof IllegalArgumentException || cause instanceof IllegalStateException) {
            failure = String.valueOf(cause.getMessage());
        } else {
            failure = "the weaver could not start (" + cause
                    + "). Check that the test class path has all that surrogate-junit5 depends on."
                    + AspectJVersion.advice();
        }
    }

    private void warn(String warning) {
        if (loading) {
            Failures.warnWhileLoading(warning);
        } else {
            Failures.warn(warning);
        }
    }

    /**
     * Returns the weaver, which starts now if the scan found no need for it. Where it returns null, {@link #failure}
     * says why.
     */
    public @Nullable LoadTimeWeaver startWeaver() {
        if (readyWeaver == null && failure == null && attacher != null) {
            synchronized (this) {
                scan(testLoader(), null);
                try {
                    if (failure == null) {
                        weaver();
                        catchUp();
                    }
                } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
                    fail(cause);
                }
            }
        }
        return failure == null ? readyWeaver : null;
    }

    /** Tells whether the loader has this class from the project, and not from a library, the JDK or the tooling. */
    public boolean isProjectCode(String name, ClassLoader loader) {
        Root root = name.startsWith("[") || Tooling.contains(name) ? null : Root.holding(name, loader);
        return root != null && roots.project().contains(root, name);
    }

    /** Tells whether a loaded class is the project's. */
    public boolean isProjectCode(Class<?> type) {
        String name = ClassFiles.nameOf(type);
        Root root = Tooling.contains(name) ? null : Root.of(type.getProtectionDomain());
        return root != null && roots.project().contains(root, name);
    }

    /** Places hooks in classes that are never woven. Returns false if they are not all in, as without a weaver. */
    public boolean place(List<MethodHook> hooks) {
        LoadTimeWeaver running = readyWeaver;
        return running != null && running.hooks().place(hooks) == null;
    }

    /** Returns why there can be no weaver, and the fix; null if nothing has stood in its way. */
    public @Nullable String failure() {
        if (attacher != null) {
            return failure;
        }
        String reason = "no weaver is running. " + WeavingFailures.USE_AGENT;
        if (buildTimeWeaving() != null) {
            return reason;
        }
        return reason + " Or weave an aspect that extends SurrogateCalls at build time.";
    }

    /** Returns what the project's own sub-aspect has advised, or null if the project is not woven at build time. */
    public @Nullable PointcutCoverage buildTimeWeaving() {
        if (attacher == null) {
            seekBuildTimeWeaving();
        }
        return buildTimeWeaving;
    }

    /** Looks for build-time weaving without a scan, as under a runner that knows nothing of Surrogate. */
    private synchronized void seekBuildTimeWeaving() {
        if (!soughtBuildTimeWeaving) {
            soughtBuildTimeWeaving = true;
            PointcutCoverage coverage = new PointcutCoverage(testLoader());
            buildTimeWeaving = coverage.isWovenAtBuildTime() ? coverage : null;
        }
    }

    /**
     * Returns a copy of some of a class's code with the gates that it needs, since no transformer is shown such a copy.
     */
    public byte[] withGates(Class<?> original, byte[] copy) {
        LoadTimeWeaver running = readyWeaver;
        return running == null ? copy : running.withGates(LoadingClass.of(original), copy);
    }
}
