package com.acme.bench;

import java.util.concurrent.CompletableFuture;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.junit5.MockTime;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** A test that never ends. It runs alone, so every thread of the JVM has its mocks and its clock. */
@Surrogate
class RunningTest {
    static final long NOW = 1_000;

    private static final CompletableFuture<Boolean> STARTED = new CompletableFuture<>();

    static void start() {
        Thread thread = new Thread(() -> LauncherFactory.create()
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(DiscoverySelectors.selectClass(RunningTest.class))
                        .build()));
        thread.setDaemon(true);
        thread.start();
        STARTED.join();
    }

    @Test
    void waits(@MockTime("1970-01-01T00:00:01Z") MockClock clock) {
        STARTED.complete(clock.millis() == NOW);
        new CompletableFuture<Boolean>().join();
    }
}
