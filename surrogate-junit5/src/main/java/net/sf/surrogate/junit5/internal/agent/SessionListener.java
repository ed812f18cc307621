package net.sf.surrogate.junit5.internal.agent;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Starts Surrogate before the JUnit Platform discovers tests, and so loads their classes. */
public final class SessionListener implements LauncherSessionListener {

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        Startup.startForLauncher();
    }
}
