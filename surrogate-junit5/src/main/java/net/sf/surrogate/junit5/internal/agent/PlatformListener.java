package net.sf.surrogate.junit5.internal.agent;

import net.sf.surrogate.internal.guard.Weaving;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Starts Surrogate before the JUnit Platform discovers tests, and so loads their classes. */
public final class PlatformListener implements LauncherSessionListener, TestExecutionListener {

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        // Surefire also opens a session in Maven's own JVM, to list the tests that it will hand to several forks.
        if (!Agent.isInMaven()) {
            Startup.start(Weaving.testLoader());
        }
    }

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        if (plan.getConfigurationParameters().getBoolean(Startup.PARALLEL).orElse(false)) {
            Startup.weaveHandOffs();
        }
    }
}
