package net.sf.surrogate.junit5.internal.agent;

import java.lang.ref.WeakReference;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.classfile.ClassFiles;
import net.sf.surrogate.internal.classfile.ClassPath;
import net.sf.surrogate.internal.classfile.NamedClassFiles;
import net.sf.surrogate.internal.classfile.ProjectCode;
import net.sf.surrogate.internal.classfile.Root;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.guard.BuildTimeGuard;
import net.sf.surrogate.internal.guard.GateRequest;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.guard.NoWeaverGuard;
import net.sf.surrogate.internal.guard.PointcutCoverage;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.member.MockedMember;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.AspectJVersion;
import net.sf.surrogate.internal.standin.StandIns;
import net.sf.surrogate.junit5.internal.scan.Findings;
import net.sf.surrogate.junit5.internal.scan.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * How this JVM is woven. It scans the test classes, and starts the weaver when they or a test first need it. A failure
 * becomes the message that each mock is refused with.
 */
final class JvmWeaving implements Guard {
    private final Set<Root> scanned = new HashSet<>();
    private final Set<String> warned = new HashSet<>();
    private final Set<String> served = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile @Nullable Agent agent;
    private @Nullable ClassLoader testLoader;
    private @Nullable Settings settings;
    private @Nullable RunningWeaver weaver;
    private ProjectCode project = ProjectCode.testedFrom(List.of());
    private DiskCache cache = DiskCache.NONE;
    private boolean parallel;
    private WeakReference<@Nullable ProtectionDomain> lastDomain = new WeakReference<>(null);
    private @Nullable Root lastRoot;

    /** Whether the present thread is inside a transformer, where it can neither retransform nor use System.err. */
    private boolean loading;

    private volatile @Nullable String failure;
    private volatile @Nullable Guard buildTime;

    /** Null until the weaver runs, and has caught up with the classes that were loaded before it. */
    private volatile @Nullable Guard loadTime;

    static JvmWeaving get() {
        return Weaving.chosenGuard() instanceof JvmWeaving chosen ? chosen : Weaving.choose(new JvmWeaving());
    }

    void use(Agent premain) {
        agent = premain;
    }

    /** Only the first thread scans. The classes that others load meanwhile are caught up with later. */
    void scanFromTransformer() {
        if (begun.compareAndSet(false, true)) {
            synchronized (this) {
                loading = true;
                try {
                    scan(ClassLoader.getSystemClassLoader(), null);
                } finally {
                    loading = false;
                }
            }
        }
    }

    void prepareFor(Class<?> testClass) {
        served.add(testClass.getName());
        scan(Objects.requireNonNullElse(testClass.getClassLoader(), Weaving.testLoader()), testClass);
    }

    /** Whether the extension or the rule has run this test class. */
    boolean hasServed(String testClass) {
        return served.contains(testClass);
    }

    /** Reads the loader's test roots, and a test class's own, as far as they are new. */
    void scan(ClassLoader loader, @Nullable Class<?> testClass) {
        begun.set(true);
        Root own = testClass == null ? null : rootOf(testClass.getProtectionDomain());
        synchronized (this) {
            try {
                if (own != null && testClass != null) {
                    project = project.withTest(own, ClassFiles.nameOf(testClass));
                }
                if (testLoader == null || (own != null ? !scanned.contains(own) : loader != testLoader)) {
                    scanNewRoots(loader, own);
                }
                catchUp();
            } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
                fail(cause);
            }
        }
    }

    /** Test classes share a few domains, and decoding one's URL is slow. */
    private synchronized @Nullable Root rootOf(ProtectionDomain domain) {
        if (!lastDomain.refersTo(domain)) {
            lastDomain = new WeakReference<>(domain);
            lastRoot = Root.of(domain);
        }
        return lastRoot;
    }

    private void scanNewRoots(ClassLoader loader, @Nullable Root own) throws ReflectiveOperationException {
        List<Root> roots = new ArrayList<>();
        List<Root> all = ClassPath.roots(loader);
        for (Root root : ClassPath.testRootsAmong(all)) {
            if (scanned.add(root)) {
                roots.add(root);
            }
        }
        project = project.withTests(roots);
        if (own != null && scanned.add(own)) {
            roots.add(own);
        }
        if (testLoader == null) {
            testLoader = loader;
            configure(settings == null ? Settings.load(loader) : settings);
        }
        if (!cache.isOn() && settings().cache()) {
            cache = DiskCache.beside(roots, Scanner.class);
        }
        NamedClassFiles files = new NamedClassFiles(loader, all);
        Findings findings = Scanner.scan(roots, files, cache);
        for (String warning : findings.warnings()) {
            warn(warning);
        }
        if (findings.isWovenAtBuildTime() && buildTime == null) {
            buildTime = new BuildTimeGuard(new PointcutCoverage(loader));
        }
        boolean usesGates = buildTime == null
                && (findings.usesMocks() || !settings().pointcut().isEmpty());
        if (usesGates || !findings.suppressed().isEmpty()) {
            Plan plan =
                    Plan.of(usesGates ? findings.selectors() : List.of(), findings.suppressed(), new TypeIndex(files));
            weaver(plan).widen(plan);
        }
    }

    synchronized void use(Settings other) {
        if (testLoader == null) {
            settings = other;
            Weaving.use(other);
            return;
        }
        try {
            configure(other);
            cache = other.cache() ? cache : DiskCache.NONE;
            if (weaver != null || (buildTime == null && !other.pointcut().isEmpty())) {
                weaver().use(other, buildTime == null);
                catchUp();
            }
        } catch (IllegalArgumentException badValue) {
            // It is one launcher's, and each of its test classes reports it.
        } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
            fail(cause);
        }
    }

    private void configure(Settings next) {
        settings = next;
        Weaving.use(next);
        for (String warning : next.warnings()) {
            if (warned.add(warning)) {
                warn(warning);
            }
        }
        next.validate();
        Trace.switchTo(next.debug());
    }

    synchronized void followTasks() {
        parallel = true;
        try {
            if (weaver != null || buildTime != null) {
                weaver().followTasks();
            }
        } catch (RuntimeException | ReflectiveOperationException | LinkageError refused) {
            Failures.warn("In this parallel run, mocks do not follow tasks into executors: " + refused.getMessage());
        }
    }

    private RunningWeaver weaver() throws ReflectiveOperationException {
        return weaver(Plan.EMPTY);
    }

    private RunningWeaver weaver(Plan first) throws ReflectiveOperationException {
        if (weaver == null) {
            Settings current = settings();
            StandIns standIns = new StandIns(cache);
            String shape = first.anyShape();
            if (shape != null) {
                standIns.warmUp(shape);
            }
            Agent attached = agent == null ? Agent.attach(current) : agent;
            agent = attached;
            RunningWeaver started = new RunningWeaver(
                    attached,
                    standIns,
                    cache,
                    current,
                    project,
                    Objects.requireNonNullElse(testLoader, Weaving.testLoader()));
            started.use(current, buildTime == null);
            started.install();
            weaver = started;
        }
        return weaver;
    }

    private void catchUp() {
        if (weaver != null && !loading) {
            weaver.use(project);
            weaver.catchUp();
            if (parallel) {
                weaver.followTasks();
            }
            loadTime = weaver.guard();
        }
    }

    private Settings settings() {
        return Objects.requireNonNull(settings);
    }

    private void fail(Throwable cause) {
        if (failure == null) {
            failure = cause instanceof IllegalArgumentException || cause instanceof IllegalStateException
                    ? String.valueOf(cause.getMessage())
                    : "the weaver could not start (" + cause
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

    /** Starts the weaver for a test that needs it although the scan found no sign of that. */
    private Guard gates() {
        Guard running = loadTime;
        if (running == null && failure == null) {
            synchronized (this) {
                scan(Objects.requireNonNullElse(testLoader, Weaving.testLoader()), null);
                try {
                    if (failure == null) {
                        weaver();
                        catchUp();
                    }
                } catch (RuntimeException | ReflectiveOperationException | LinkageError cause) {
                    fail(cause);
                }
                running = loadTime;
            }
        }
        String reason = failure;
        return reason == null ? Objects.requireNonNull(running) : new NoWeaverGuard(reason);
    }

    private Guard ofMembers() {
        Guard woven = buildTime;
        return woven != null ? woven : gates();
    }

    @Override
    public void prepare(Collection<MockedMember> members) {
        ofMembers().prepare(members);
    }

    @Override
    public @Nullable String obstacleTo(MockedMember member) {
        return ofMembers().obstacleTo(member);
    }

    /** It takes a gate, even in a project that is woven at build time. */
    @Override
    public @Nullable String obstacleToSuppressing(Class<?> type) {
        return gates().obstacleToSuppressing(type);
    }

    @Override
    public @Nullable String obstacleToGates(GateRequest request) {
        return gates().obstacleToGates(request);
    }

    @Override
    public StandIns standIns() {
        return ofMembers().standIns();
    }

    @Override
    public byte[] withGates(Class<?> original, byte[] copy) {
        Guard running = loadTime;
        return running == null ? copy : running.withGates(original, copy);
    }

    @Override
    public boolean hasPointcut() {
        return buildTime != null
                || (failure == null && !Weaving.settings().pointcut().isEmpty() && gates().hasPointcut());
    }

    @Override
    public @Nullable String failure() {
        return failure;
    }
}
