package net.sf.surrogate.junit5.internal.agent;

import net.sf.surrogate.internal.cache.DiskCache;
import net.sf.surrogate.internal.classfile.ProjectCode;
import net.sf.surrogate.internal.guard.Guard;
import net.sf.surrogate.internal.guard.LoadTimeGuard;
import net.sf.surrogate.internal.guard.PointcutCoverage;
import net.sf.surrogate.internal.plan.Plan;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.scope.Trace;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.standin.StandIns;
import net.sf.surrogate.internal.weave.HandOffWeaver;
import net.sf.surrogate.internal.weave.LoadTimeWeaver;
import net.sf.surrogate.internal.weave.LoadedClasses;
import net.sf.surrogate.internal.weave.WeavingFilter;

/** The transformers of an agent, and what has been done for the classes that were loaded before them. */
final class RunningWeaver {
    private final Agent agent;
    private final ClassLoader testLoader;
    private final LoadTimeWeaver weaver;
    private final LoadedClasses loaded;
    private final Guard guard;
    private boolean caughtUp;
    private boolean followsTasks;

    RunningWeaver(
            Agent agent,
            StandIns standIns,
            DiskCache cache,
            Settings settings,
            ProjectCode project,
            ClassLoader testLoader)
            throws ReflectiveOperationException {
        this.agent = agent;
        this.testLoader = testLoader;
        weaver = new LoadTimeWeaver(agent.instrumentation(), new WeavingFilter(settings, project), standIns, cache);
        loaded = new LoadedClasses(agent.instrumentation(), weaver);
        guard = new LoadTimeGuard(weaver, loaded, standIns, new PointcutCoverage(testLoader));
    }

    void install() {
        agent.delegateTo(weaver);
    }

    /** Applies the settings that decide what is woven, and warns of those that come too late. */
    void use(Settings settings, boolean withPointcut) {
        refilter(weaver.filter().with(settings));
        String pointcut = withPointcut ? settings.pointcut() : "";
        if (weaver.pointcut().isEmpty() && !pointcut.isEmpty()) {
            weaver.usePointcut(pointcut, testLoader);
            caughtUp = false;
        } else if (!pointcut.isEmpty() && !pointcut.equals(weaver.pointcut())) {
            Failures.warn(Settings.POINTCUT + " cannot change once classes are woven, and stays " + weaver.pointcut()
                    + ". Give this JVM one value.");
        }
        if (!settings.attach() && agent.isSelfAttached()) {
            Failures.warn(Settings.ATTACH + " came after Surrogate had attached. Give it as a system property, or in"
                    + " junit-platform.properties.");
        }
    }

    /** For tests that have turned up in another place. */
    void use(ProjectCode project) {
        refilter(weaver.filter().with(project));
    }

    private void refilter(WeavingFilter filter) {
        if (!filter.equals(weaver.filter())) {
            loaded.refilter(filter);
        }
    }

    void widen(Plan added) {
        Trace.later("derived", Trace.isOn() ? added.toString() : "");
        if (!caughtUp) {
            weaver.use(weaver.plan().and(added));
        } else if (!weaver.plan().includes(added)) {
            loaded.widen(added);
        }
    }

    void catchUp() {
        if (!caughtUp) {
            caughtUp = true;
            loaded.catchUp();
        }
    }

    void followTasks() {
        if (!followsTasks) {
            followsTasks = true;
            HandOffWeaver.install(agent.instrumentation(), weaver.filter());
        }
    }

    Guard guard() {
        return guard;
    }
}
