package com.acme.bench;

import com.acme.Prices;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The executor by which JMH runs its benchmarks inside a JUnit test, on the thread and the stack that a user's test has. */
public final class InsideATest extends AbstractExecutorService {
    /** The system property that lists the test classes to run. One of them is a {@link PlainHost}. */
    static final String TESTS = "bench.tests";

    static final CompletableFuture<Boolean> RIVAL_HAS_MOCKED = new CompletableFuture<>();

    private static final BlockingQueue<Runnable> WORK = new LinkedBlockingQueue<>();

    /** A test that runs JMH's work, and never ends. */
    static class PlainHost {
        @Test
        @SuppressWarnings("InfiniteLoop")
        void serves() throws InterruptedException {
            while (true) {
                WORK.take().run();
            }
        }
    }

    @Surrogate
    static class SurrogateHost extends PlainHost {}

    /** A test that runs beside the host, and keeps a mock live. */
    @Surrogate
    static class Rival {
        @Test
        void mocks() {
            Mocks.whenCalled(Prices::other).willReturn(0);
            RIVAL_HAS_MOCKED.complete(Prices.other(1) == 0);
            new CompletableFuture<Boolean>().join();
        }
    }

    /** Starts the tests. JMH passes the two arguments, and asks for one thread. */
    public InsideATest(int threads, String prefix) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(System.getProperty(TESTS).split(",", -1))
                        .map(DiscoverySelectors::selectClass)
                        .toList());
        Thread launcher = new Thread(() -> LauncherFactory.create().execute(request.build()), prefix);
        launcher.setDaemon(true);
        launcher.start();
    }

    @Override
    public void execute(Runnable work) {
        WORK.add(work);
    }

    @Override
    public void shutdown() {}

    @Override
    public List<Runnable> shutdownNow() {
        return List.of();
    }

    @Override
    public boolean isShutdown() {
        return false;
    }

    @Override
    public boolean isTerminated() {
        return false;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
        return true;
    }
}
