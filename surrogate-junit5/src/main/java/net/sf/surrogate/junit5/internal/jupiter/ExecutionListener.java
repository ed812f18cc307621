package net.sf.surrogate.junit5.internal.jupiter;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedDeque;
import net.sf.surrogate.internal.scope.Launch;
import net.sf.surrogate.internal.scope.ScopeHolder;
import net.sf.surrogate.junit5.internal.agent.Startup;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Starts a life at the moment when its class or test is certain to run, and no extension has been called yet. It keeps to
 * what the launcher of Surefire 2.22 has, and touches Jupiter's classes only for Jupiter's tests that use Surrogate.
 */
public final class ExecutionListener implements TestExecutionListener {
    /** A test may run a plan on the launcher that runs it, and two threads may share one launcher. */
    private final Deque<Execution> executions = new ConcurrentLinkedDeque<>();

    private record Execution(TestPlan plan, PlatformLaunch launch, ScopeHolder.Entry entry) {}

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        PlatformLaunch launch = new PlatformLaunch(plan, parametersOf(plan));
        Startup.startForLauncher();
        launch.begin();
        executions.addFirst(new Execution(plan, launch, ScopeHolder.enter(launch)));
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
        for (Iterator<Execution> rest = executions.iterator(); rest.hasNext(); ) {
            Execution execution = rest.next();
            if (execution.plan().equals(plan)) {
                rest.remove();
                execution.entry().close();
                execution.launch().end();
            }
        }
    }

    /** The one that this thread belongs to, or else the oldest. */
    private @Nullable Execution execution() {
        Launch ofThread = ScopeHolder.launch();
        for (Execution execution : executions) {
            if (execution.launch().equals(ofThread)) {
                return execution;
            }
        }
        return executions.peekLast();
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        Execution execution = execution();
        if (execution == null || (node.isTest() && execution.launch().running.isEmpty())) {
            return;
        }
        if (execution.launch().running.containsKey(node.getUniqueId())
                || isMissedByTheExtension(node, execution.launch())) {
            JupiterNodes.start(node, execution.plan(), execution.launch());
        }
    }

    /**
     * No condition is asked about one set of a parameterised class's arguments. And JUnit 5.10 registers the extension of
     * an instance field only once the constructor has run.
     */
    private static boolean isMissedByTheExtension(TestIdentifier node, PlatformLaunch launch) {
        if (!(node.getSource().orElse(null) instanceof ClassSource source)
                || !node.getUniqueId().contains("[engine:junit-jupiter]")) {
            return false;
        }
        if (PlatformLaunch.isOfKind(node.getUniqueId(), PlatformLaunch.CLASS_INVOCATION)) {
            return launch.running.containsKey(node.getParentId().orElse(""));
        }
        return !node.getUniqueId().contains("/[test-factory:") && hasOurFields(source.getJavaClass());
    }

    private static boolean hasOurFields(Class<?> testClass) {
        for (Class<?> type = testClass; type != null && type != Object.class; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                for (Annotation annotation : field.getDeclaredAnnotations()) {
                    if (annotation.annotationType().getPackageName().equals("net.sf.surrogate.junit5")) {
                        return true;
                    }
                }
            }
        }
        return false;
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
        if (execution != null && !execution.launch().running.isEmpty()) {
            JupiterNodes.end(node, execution.launch());
        }
    }
}
