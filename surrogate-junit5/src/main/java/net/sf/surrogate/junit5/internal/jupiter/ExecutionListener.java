package net.sf.surrogate.junit5.internal.jupiter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunnerEntry;
import net.sf.surrogate.junit5.internal.agent.Startup;
import net.sf.surrogate.junit5.internal.declare.OwnAnnotations;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Starts a life at the moment when its class or test is certain to run, and no extension has been called yet. It keeps
 * to what the launcher of Surefire 2.22 has, and touches Jupiter's classes only for Jupiter's tests that use Surrogate.
 */
public final class ExecutionListener implements TestExecutionListener {
    /**
     * The plans that are running, from the newest. A test may run a plan on the launcher that runs it, and two threads
     * may share one launcher.
     */
    private final List<Execution> executions = new CopyOnWriteArrayList<>();

    /** One running plan. It is no record, since linking its {@code equals} costs a cold JVM 30 ms. */
    private static final class Execution {
        final TestPlan plan;
        final PlatformLaunch launch;
        final RunnerEntry entry;

        Execution(TestPlan plan, PlatformLaunch launch) {
            this.plan = plan;
            this.launch = launch;
            entry = RunnerEntry.into(launch);
        }
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        PlatformLaunch launch = new PlatformLaunch(plan, parametersOf(plan));
        Startup.startForLauncher();
        launch.begin();
        executions.add(0, new Execution(plan, launch));
        List<Class<?>> classes = new ArrayList<>();
        addTestClasses(plan.getRoots(), plan, classes);
        Startup.scanFor(classes);
    }

    /** Adds the top-level classes below these nodes, and those that suites among them select. */
    private static void addTestClasses(Collection<TestIdentifier> nodes, TestPlan plan, List<Class<?>> classes) {
        for (TestIdentifier node : nodes) {
            Class<?> type = classOf(node);
            if (type != null) {
                classes.add(type);
            }
            if (type == null || !PlatformLaunch.isOfKind(node.getUniqueId(), "class")) {
                addTestClasses(plan.getChildren(node), plan, classes);
            }
        }
    }

    private static @Nullable Class<?> classOf(TestIdentifier node) {
        try {
            return node.getSource().orElse(null) instanceof ClassSource source ? source.getJavaClass() : null;
        } catch (RuntimeException | LinkageError onlyAName) {
            return null;
        }
    }

    private static @Nullable Class<?> suiteAt(TestIdentifier node) {
        return PlatformLaunch.isOfKind(node.getUniqueId(), "suite") ? classOf(node) : null;
    }

    private static LauncherParameters parametersOf(TestPlan plan) {
        try {
            return LauncherParameters.from(plan.getConfigurationParameters());
        } catch (LinkageError beforeJUnit58) {
            return LauncherParameters.implicit();
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        for (Execution execution : Lists.copyOf(executions)) {
            if (execution.plan.equals(plan)) {
                executions.remove(execution);
                execution.entry.close();
                execution.launch.end();
            }
        }
    }

    /** Returns the execution that this thread belongs to, or else the oldest. Returns null if none is running. */
    private @Nullable Execution execution() {
        Launch ofThread = executions.size() > 1 ? Launch.ofThisThread() : null;
        Execution found = null;
        for (Execution execution : executions) {
            found = execution;
            if (execution.launch.equals(ofThread)) {
                break;
            }
        }
        return found;
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        Execution execution = execution();
        if (execution == null) {
            return;
        }
        Class<?> suite = suiteAt(node);
        if (suite != null) {
            execution.launch.enterSuite(node.getUniqueId(), suite);
            return;
        }
        AutoCloseable prepared = execution.launch.aboutToStart.remove(Thread.currentThread());
        if (prepared != null) {
            NodeEvents.start(prepared);
        } else if (isMissedByTheExtension(node, execution.launch)) {
            NodeEvents.start(node, execution.plan, execution.launch);
        }
        if (execution.launch.guardsAllTests() && node.getParentId().isPresent()) {
            PlainTests.begin(node, execution.launch);
        }
    }

    /**
     * Tells whether the extension misses this node's start. No condition is asked about one set of a parameterised
     * class's arguments. And JUnit 5.10 registers the extension of an instance field only once the constructor has run.
     */
    private static boolean isMissedByTheExtension(TestIdentifier node, PlatformLaunch launch) {
        if (!(node.getSource().orElse(null) instanceof ClassSource source)
                || !node.getUniqueId().contains("[engine:junit-jupiter]")) {
            return false;
        }
        if (PlatformLaunch.isOfKind(node.getUniqueId(), PlatformLaunch.CLASS_INVOCATION)) {
            return launch.classes.containsKey(node.getParentId().orElse(""));
        }
        return !node.getUniqueId().contains("/[test-factory:") && OwnAnnotations.areOnFieldsOf(source.getJavaClass());
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        ended(node);
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        ended(node);
    }

    private void ended(TestIdentifier node) {
        Execution execution = execution();
        if (execution == null) {
            return;
        }
        execution.launch.leaveSuite(node.getUniqueId());
        execution.launch.aboutToStart.remove(Thread.currentThread());
        if (!execution.launch.classes.isEmpty()) {
            NodeEvents.end(node, execution.launch);
        }
    }
}
