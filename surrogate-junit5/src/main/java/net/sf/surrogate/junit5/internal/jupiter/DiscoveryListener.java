package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.threads.RunningScopes;
import net.sf.surrogate.junit5.internal.agent.Startup;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/** Puts a launcher's settings into effect before it loads the test classes, unless another one's tests are running. */
public final class DiscoveryListener implements LauncherDiscoveryListener {

    @Override
    public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
        LauncherParameters parameters = LauncherParameters.from(request.getConfigurationParameters());
        if (RunningScopes.launches().isEmpty()) {
            parameters.apply();
        }
        if (parameters.setsIo() && Startup.runsTests()) {
            // This is the one place at which a listener can fail the run, so that the guard is never silently off.
            Startup.startForLauncher();
            PlainTests.prepare(parameters.allSettings());
        }
    }
}
