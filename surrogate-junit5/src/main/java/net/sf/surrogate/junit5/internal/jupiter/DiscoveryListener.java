package net.sf.surrogate.junit5.internal.jupiter;

import net.sf.surrogate.internal.threads.RunningScopes;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/** Puts a launcher's settings into effect before it loads the test classes, unless another one's tests are running. */
public final class DiscoveryListener implements LauncherDiscoveryListener {

    @Override
    public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
        if (RunningScopes.launches().isEmpty()) {
            LauncherParameters.from(request.getConfigurationParameters()).apply();
        }
    }
}
