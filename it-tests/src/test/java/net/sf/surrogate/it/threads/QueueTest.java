package net.sf.surrogate.it.threads;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In a parallel run a worker serves the test whose item it took last. */
class QueueTest {
    /** How a worker gets its next requests. */
    enum Taking {
        TAKE,
        TIMED_POLL,
        POLL_AS_QUEUE,
        DRAIN;

        List<CompletableFuture<String>> from(BlockingQueue<CompletableFuture<String>> queue)
                throws InterruptedException {
            List<CompletableFuture<String>> taken = new ArrayList<>();
            Queue<CompletableFuture<String>> plain = queue;
            switch (this) {
                case TAKE -> taken.add(queue.take());
                case TIMED_POLL -> taken.add(queue.poll(1, TimeUnit.MILLISECONDS));
                case POLL_AS_QUEUE -> taken.add(plain.poll());
                case DRAIN -> queue.drainTo(taken, 1);
            }
            taken.removeIf(Objects::isNull);
            return taken;
        }
    }

    /** A singleton whose worker starts on first use. */
    static final class Desk {
        final BlockingQueue<CompletableFuture<String>> requests = new LinkedBlockingQueue<>();
        final Taking taking;
        final Consumer<Runnable> starter;
        boolean started;
        volatile Thread worker;

        Desk(Taking taking, Consumer<Runnable> starter) {
            this.taking = taking;
            this.starter = starter;
        }

        synchronized void start() {
            if (!started) {
                started = true;
                starter.accept(this::serve);
            }
        }

        String ask() throws Exception {
            start();
            CompletableFuture<String> reply = new CompletableFuture<>();
            requests.put(reply);
            return reply.get(60, TimeUnit.SECONDS);
        }

        void serve() {
            worker = Thread.currentThread();
            try {
                while (!worker.isInterrupted()) {
                    taking.from(requests).forEach(reply -> reply.complete(Legacy.name()));
                    LockSupport.parkNanos(100_000);
                }
            } catch (InterruptedException stopped) {
                worker.interrupt();
            }
        }
    }

    private static Desk desk;

    @AfterEach
    void stop() {
        if (desk != null) {
            desk.worker.interrupt();
            desk = null;
        }
    }

    static class Asking extends ParallelTest.Stubbing {
        @RepeatedTest(20)
        void test() throws Exception {
            assertThat(Arrays.asList(desk.ask(), desk.ask())).containsOnly(own);
        }
    }

    static class AskingWithoutMocks {
        @RepeatedTest(20)
        void test() throws Exception {
            assertThat(desk.ask()).isEqualTo("real");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLazyWorkerServesEachTestWithItsOwnMocks(Taking taking) {
        desk = new Desk(taking, work -> new Thread(work).start());

        Run.inParallel(Asking.class, AskingWithoutMocks.class).assertPasses(40);
    }

    @Test
    void soDoesALoopThatRunsAsAnExecutorsTask() {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        desk = new Desk(Taking.TAKE, pool::execute);

        Run.inParallel(Asking.class, AskingWithoutMocks.class).assertPasses(40);
        pool.shutdown();
    }

    static class PutByTheJdk extends ParallelTest.Stubbing {
        @Test
        void test() throws Exception {
            assertThat(desk.ask()).isEqualTo(own);
            CompletableFuture<String> reply = new CompletableFuture<>();
            Collections.addAll(desk.requests, reply);

            assertThat(reply.get()).isEqualTo(own);
        }
    }

    @Test
    void anItemOfUnknownOriginGetsRealCodeAndTheFailureNamesTheThread() {
        desk = new Desk(Taking.TAKE, work -> new Thread(work, "desk").start());

        assertThat(Run.inParallel(PutByTheJdk.class).onlyFailure())
                .hasMessageContaining("but was: \"real\"")
                .hasStackTraceContaining("Legacy.name() ran for real on thread desk");
    }

    static class SameItem extends ParallelTest.Stubbing {
        static final BlockingQueue<String> QUEUE = new LinkedBlockingQueue<>();
        static final CyclicBarrier BOTH = new CyclicBarrier(2);

        @RepeatedTest(2)
        void test() throws Exception {
            QUEUE.add("one object");
            BOTH.await(60, TimeUnit.SECONDS);
            FutureTask<String> taker = new FutureTask<>(() -> QUEUE.take() + ": " + Legacy.name());
            new Thread(taker).start();

            assertThat(taker.get()).isEqualTo("one object: real");
        }
    }

    @Test
    void soDoesAnItemThatTwoTestsQueued() {
        Run.inParallel(SameItem.class).assertPasses(2);
    }

    static class TakingItself extends ParallelTest.Stubbing {
        @Test
        void test() throws Exception {
            BlockingQueue<String> results = new LinkedBlockingQueue<>(Arrays.asList("of nobody"));

            assertThat(Arrays.asList(results.take(), Legacy.name())).containsExactly("of nobody", own);
        }
    }

    @Test
    void aTestsOwnThreadStaysItsOwn() {
        Run.inParallel(TakingItself.class).assertPasses(1);
    }
}
