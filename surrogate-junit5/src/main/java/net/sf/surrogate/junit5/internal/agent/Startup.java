package net.sf.surrogate.junit5.internal.agent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.sf.surrogate.internal.classfile.ClassPath;
import net.sf.surrogate.internal.classfile.Root;
import net.sf.surrogate.internal.classfile.TypeIndex;
import net.sf.surrogate.internal.guard.BuildTimeGuard;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.guard.LoadTimeGuard;
import net.sf.surrogate.internal.guard.NoWeaverGuard;
import net.sf.surrogate.internal.guard.PointcutCoverage;
import net.sf.surrogate.internal.guard.Weaving;
import net.sf.surrogate.internal.plan.Declaration;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.weave.HandOffWeaver;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.WeavingFilter;
import net.sf.surrogate.junit5.internal.scan.Findings;
import net.sf.surrogate.junit5.internal.scan.Scanner;

/** Scans the test classes once, and starts as much weaving as they need. A failure becomes the guard's message. */
public final class Startup {
    public static final String PARALLEL = "junit.jupiter.execution.parallel.enabled";

    private static final Set<Root> SCANNED = new HashSet<>();

    /** Whether a scan has found a use for mocks. Until one has, further roots are scanned as they turn up. */
    private static boolean inUse;

    private static boolean configured;
    private static boolean handingOff;

    private Startup() {}

    /** Puts a launcher's settings into effect. */
    public static synchronized void useSettings(Settings settings) {
        Weaving.use(settings);
    }

    public static synchronized void start(ClassLoader loader) {
        if (!inUse) {
            start(loader, testRoots(loader));
        }
    }

    /** Covers launchers that open no session, and tests in a jar that does not look like the project's. */
    public static synchronized void prepareFor(Class<?> testClass, boolean parallel) {
        Root own = Root.of(testClass.getProtectionDomain());
        if (!inUse && (!configured || !SCANNED.contains(own))) {
            ClassLoader loader = Objects.requireNonNullElse(testClass.getClassLoader(), Weaving.testLoader());
            List<Root> roots = testRoots(loader);
            if (own != null && !roots.contains(own)) {
                roots.add(own);
            }
            start(loader, roots);
        }
        Weaving.settings().validate();
        if (parallel) {
            weaveHandOffs();
        }
    }

    private static List<Root> testRoots(ClassLoader loader) {
        List<Root> roots = new ArrayList<>();
        for (Root root : ClassPath.projectRoots(loader)) {
            if (!root.isMainCode()) {
                roots.add(root);
            }
        }
        return roots;
    }

    private static void start(ClassLoader loader, List<Root> roots) {
        if (!SCANNED.addAll(roots) && configured) {
            return;
        }
        try {
            Settings settings = Settings.load(loader);
            Weaving.use(settings);
            if (!configured) {
                for (String warning : settings.warnings()) {
                    Failures.warn(warning);
                }
            }
            settings.validate();
            Trace.switchTo(settings.debug());
            Weaving.use(guardFor(scan(roots, loader), settings, loader));
        } catch (IllegalArgumentException | IllegalStateException badSetting) {
            Weaving.use(new NoWeaverGuard(String.valueOf(badSetting.getMessage())));
        } catch (LinkageError mismatch) {
            Weaving.use(couldNotStart(mismatch));
        }
        configured = true;
    }

    private static Findings scan(List<Root> roots, ClassLoader loader) {
        Findings findings = Scanner.scan(roots, loader);
        for (String skipped : findings.skipped()) {
            Failures.warn("Skipped " + skipped + ". Mocks that it declares will be refused. Rebuild or remove it.");
        }
        for (String test : findings.junit4Users()) {
            Failures.warn(
                    test
                            + " has JUnit 4's @Test, which ignores Surrogate's annotations. Import org.junit.jupiter.api.Test instead, or use SurrogateManager.");
        }
        return findings;
    }

    private static Guard guardFor(Findings findings, Settings settings, ClassLoader loader) {
        boolean buildTime = findings.isWovenAtBuildTime();
        List<Declaration> declarations = buildTime ? List.of() : findings.declarations();
        String pointcut = buildTime ? "" : settings.pointcut();
        boolean needsWeaver = !declarations.isEmpty() || !findings.suppressed().isEmpty() || !pointcut.isEmpty();
        inUse = buildTime || needsWeaver;
        Guard loadTime = needsWeaver
                ? startWeaver(declarations, findings.suppressed(), pointcut, settings, loader)
                : new NoWeaverGuard(null);
        return buildTime ? new BuildTimeGuard(new PointcutCoverage(loader), loadTime) : loadTime;
    }

    private static Guard startWeaver(
            List<Declaration> declarations,
            Set<String> suppressed,
            String pointcut,
            Settings settings,
            ClassLoader loader) {
        try {
            LoadTimeWeaver.warmUp();
            Agent attached = Attachment.agent(settings);
            Plan plan = new Plan(declarations, suppressed, new TypeIndex(loader));
            Trace.line("derived", Trace.isOn() ? plan.toString() : "");
            LoadTimeWeaver weaver =
                    new LoadTimeWeaver(attached.instrumentation(), plan, new WeavingFilter(settings), pointcut);
            weaver.checkPointcut(loader);
            attached.delegateTo(weaver);
            weaver.catchUp();
            return new LoadTimeGuard(weaver, pointcut.isEmpty() ? null : new PointcutCoverage(loader));
        } catch (IllegalArgumentException | IllegalStateException refused) {
            return new NoWeaverGuard(String.valueOf(refused.getMessage()));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            return couldNotStart(failure);
        }
    }

    private static Guard couldNotStart(Throwable cause) {
        return new NoWeaverGuard("the weaver could not start (" + cause
                + "). Check that the test class path has no older ASM or AspectJ than Surrogate depends on.");
    }

    public static synchronized void weaveHandOffs() {
        if (inUse && !handingOff) {
            handingOff = true;
            try {
                Settings settings = Weaving.settings();
                HandOffWeaver.install(Attachment.agent(settings).instrumentation(), new WeavingFilter(settings));
            } catch (IllegalArgumentException | IllegalStateException refused) {
                Failures.warn(
                        "In this parallel run, mocks do not follow tasks into executors: " + refused.getMessage());
            }
        }
    }
}
