package net.sf.surrogate.junit5.internal.jupiter;

import java.util.List;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Ties one run of the Jupiter engine to its launch. It lies in the root context's store. */
final class EngineRun implements ExtensionContext.Store.CloseableResource, AutoCloseable {
    private final PlatformLaunch launch;

    private EngineRun(ExtensionContext topClass) {
        launch = listenedLaunchOf(topClass);
    }

    static PlatformLaunch launchOf(ExtensionContext topClass) {
        return topClass.getRoot()
                .getStore(JupiterNode.NAMESPACE)
                .getOrComputeIfAbsent(EngineRun.class, absent -> new EngineRun(topClass), EngineRun.class)
                .launch;
    }

    /**
     * Finds the launch that a listener began for this run, or else begins one. {@code EngineTestKit} loads no
     * listeners, so its runs get a launch here.
     */
    private static PlatformLaunch listenedLaunchOf(ExtensionContext topClass) {
        Launch ofThread = Launch.ofThisThread();
        List<Launch> candidates = ofThread == null ? RunningScopes.launches() : Lists.of(ofThread);
        for (Launch launch : candidates) {
            if (launch instanceof PlatformLaunch listened
                    && listened.claim(topClass.getRoot().getUniqueId(), topClass.getUniqueId())) {
                return listened;
            }
        }
        PlatformLaunch own = new PlatformLaunch(null, LauncherParameters.of(topClass::getConfigurationParameter));
        own.begin();
        return own;
    }

    @Override
    public void close() {
        if (!launch.isListenedTo()) {
            launch.end();
        }
    }
}
