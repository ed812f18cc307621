package net.sf.surrogate.it.threads;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.ResourceLocksProvider;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("FutureReturnValueIgnored")
class ParallelTest {
    private static ExecutorService pool;

    @BeforeEach
    void startThePool() {
        pool = Executors.newFixedThreadPool(3);
    }

    @AfterEach
    void stopThePool() {
        pool.shutdownNow();
    }

    /** A task of the project's own class. */
    static class Probe implements Runnable {
        final CompletableFuture<String> seen = new CompletableFuture<>();

        @Override
        public void run() {
            try {
                seen.complete(Legacy.name());
            } catch (RuntimeException | AssertionError failure) {
                seen.completeExceptionally(failure);
            }
        }
    }

    static List<String> seenEverywhere() throws Exception {
        Probe started = new Probe();
        Probe executed = new Probe();
        Probe byLambda = new Probe();
        Probe byReference = new Probe();
        FutureTask<String> future = new FutureTask<>(Legacy::name);
        new Thread(started).start();
        pool.execute(executed);
        pool.execute(() -> byLambda.run());
        pool.execute(future);
        Arrays.asList(byReference).forEach(pool::execute);
        return Arrays.asList(
                Legacy.name(),
                started.seen.get(),
                executed.seen.get(),
                byLambda.seen.get(),
                byReference.seen.get(),
                future.get(),
                pool.submit(Legacy::name).get(),
                pool.invokeAny(Arrays.<Callable<String>>asList(Legacy::name)),
                CompletableFuture.supplyAsync(Legacy::name).get(),
                CompletableFuture.runAsync(() -> {}, pool)
                        .thenCombineAsync(started.seen, (a, b) -> Legacy.name(), pool)
                        .get());
    }

    static class Stubbing {
        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;

        final String own = UUID.randomUUID().toString();

        @BeforeEach
        void stub() {
            name.willReturn(own);
        }
    }

    static class Many extends Stubbing {
        @RepeatedTest(2_000)
        void seesItsOwnValue() throws Exception {
            name.expectCalls(10);
            assertThat(seenEverywhere()).containsOnly(own);
        }
    }

    static class WithoutSurrogate {
        final String inConstructor = Legacy.name();

        @RepeatedTest(300)
        void seesRealCode() throws Exception {
            assertThat(inConstructor).isEqualTo("real");
            assertThat(seenEverywhere()).containsOnly("real");
        }
    }

    @Test
    void eachTestSeesOnlyItsOwnMocks() {
        Run.inParallel(Many.class, WithoutSurrogate.class).assertPasses(2_300);
    }

    static class Joining extends Stubbing {
        /** Runs queued work of the JUnit pool on this thread, as a {@code join()} does while it waits. */
        static class Helper extends RecursiveAction {
            private static final long serialVersionUID = 1;

            @Override
            protected void compute() {
                ForkJoinTask<?> queued = pollTask();
                if (queued != null) {
                    queued.fork().join();
                    NESTED.incrementAndGet();
                }
            }
        }

        static final AtomicInteger NESTED = new AtomicInteger();

        @RepeatedTest(20)
        void seesItsOwnValueAroundAnotherTest() {
            new Helper().invoke();
            assertThat(Legacy.name()).isEqualTo(own);
            assertThat(IntStream.range(0, 50).parallel().mapToObj(i -> Legacy.name()))
                    .isSubsetOf(own, "real");
        }
    }

    @Test
    void alsoWhenAJoinRunsOneTestInsideAnother() {
        Run.inParallel(Joining.class, WithoutSurrogate.class).assertPasses(320);

        assertThat(Joining.NESTED).hasPositiveValue();
    }

    static class ForeignWork extends Stubbing {
        @Test
        void runsRealCode() {
            Probe foreign = new Probe();
            ForkJoinTask.adapt(foreign).fork();
            ForkJoinTask.helpQuiesce();

            assertThat(foreign.seen.join()).isEqualTo("real");
            assertThat(Legacy.name()).isEqualTo(own);
        }
    }

    @Test
    void aForkJoinTaskOfUnknownOriginRunsRealCodeOnATestsThread() {
        String prefix = "junit.jupiter.execution.parallel.";
        Map<String, String> oneWorker = mapOf(
                prefix + "enabled",
                "true",
                prefix + "config.strategy",
                "fixed",
                prefix + "config.fixed.parallelism",
                "1");

        Run.with(oneWorker, ForeignWork.class).assertPasses(1);
    }

    static class Timed extends Stubbing {
        @RepeatedTest(20)
        @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
        void separateThread() throws Exception {
            assertThat(seenEverywhere()).containsOnly(own);
        }

        @RepeatedTest(20)
        void preemptively() {
            assertThat(assertTimeoutPreemptively(Duration.ofSeconds(60), ParallelTest::seenEverywhere))
                    .containsOnly(own);
        }

        @TestFactory
        Stream<DynamicTest> dynamic() {
            return Stream.generate(() -> DynamicTest.dynamicTest(
                            "dynamic", () -> assertThat(seenEverywhere()).containsOnly(own)))
                    .limit(20);
        }
    }

    @Test
    void alsoOnTimeOutThreadsAndInDynamicTests() {
        Run.inParallel(Timed.class).assertPasses(60);
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    @Execution(ExecutionMode.SAME_THREAD)
    static class Outliving extends Stubbing {
        static final CountDownLatch NEXT_TEST = new CountDownLatch(1);
        static Future<String> late;

        @Test
        void first() {
            late = pool.submit(() -> {
                NEXT_TEST.await();
                return Legacy.name();
            });
        }

        @Test
        void second() throws Exception {
            NEXT_TEST.countDown();
            assertThat(late.get()).isEqualTo("real");
        }
    }

    @Test
    void aTaskThatOutlivesItsTestRunsRealCode() {
        Run.inParallel(Outliving.class).assertPasses(2);
    }

    static class Unattributed extends Stubbing {
        /** The JDK makes this task, so nothing ties it to the test. */
        static String onThePool() throws Exception {
            Probe probe = new Probe();
            pool.execute(new Thread(probe));
            return probe.seen.get();
        }

        @Test
        void test() throws Exception {
            assertThat(onThePool()).isEqualTo(own);
        }
    }

    @Isolated
    static class UnattributedButIsolated extends Unattributed {}

    @Test
    void aPoolWorkerInheritsNothingAndTheFailureSuggestsIsolated() {
        assertThat(Run.inParallel(Unattributed.class).onlyFailure().getSuppressed())
                .extracting(Throwable::getMessage)
                .singleElement()
                .asString()
                .contains("Legacy.name() ran for real on thread pool-", "mark the test class @Isolated");

        Run.inParallel(UnattributedButIsolated.class, WithoutSurrogate.class).assertPasses(301);
    }

    static class GlobalLock implements ResourceLocksProvider {
        @Override
        public Set<Lock> provideForClass(Class<?> testClass) {
            return Collections.singleton(new Lock(Resources.GLOBAL));
        }
    }

    @ResourceLock(providers = GlobalLock.class)
    static class LockedByAProvider extends Unattributed {}

    @ResourceLock(Resources.GLOBAL)
    static class LockedByName extends Unattributed {}

    static class LockedMethod extends Unattributed {
        @Test
        @ResourceLock(Resources.GLOBAL)
        @Override
        void test() throws Exception {
            super.test();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {LockedByAProvider.class, LockedByName.class, LockedMethod.class})
    void theGlobalLockIsolatesHoweverItIsTaken(Class<?> fixture) {
        Driver.LAUNCHER.run(Run.PARALLEL, fixture, WithoutSurrogate.class).assertPasses(301);
    }

    static class ThreadInAField extends Stubbing {
        final Probe probe = new Probe();
        final Thread thread = new Thread(probe);

        @RepeatedTest(10)
        void test() {
            thread.start();

            assertThat(probe.seen.join()).isEqualTo(own);
        }
    }

    @Test
    void aThreadThatTheConstructorMadeIsTheTests() {
        Run.inParallel(ThreadInAField.class).assertPasses(10);
    }

    static class OneTaskForTwo extends Stubbing {
        static final CyclicBarrier BOTH = new CyclicBarrier(2);
        static final BlockingQueue<String> SEEN = new LinkedBlockingQueue<>();
        static final Runnable TASK = () -> SEEN.add(Legacy.name());
        static final Queue<Runnable> QUEUED = new ConcurrentLinkedQueue<>();

        @RepeatedTest(2)
        void test() throws Exception {
            Executor later = QUEUED::add;
            later.execute(TASK);
            BOTH.await(60, TimeUnit.SECONDS);
            QUEUED.remove().run();
            BOTH.await(60, TimeUnit.SECONDS);
        }
    }

    @Test
    void aTaskThatTwoTestsQueuedRunsRealCode() {
        Run.inParallel(OneTaskForTwo.class).assertPasses(2);

        assertThat(OneTaskForTwo.SEEN).containsExactly("real", "real");
    }

    static class SharedStatic {
        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @Test
        void test() {
            assertThat(Legacy.name()).isNull();
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @Execution(ExecutionMode.CONCURRENT)
    static class SharedInstance extends Stubbing {
        @Test
        void test() {}
    }

    @Execution(ExecutionMode.SAME_THREAD)
    static class SharedInTurn extends SharedStatic {}

    @ResourceLock("lock")
    static class SharedUnderALock extends SharedStatic {}

    @Test
    void aMockThatConcurrentTestsWouldShareIsRefused() {
        assertThat(Run.inParallel(SharedStatic.class, SharedInstance.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure)
                        .hasMessageContainingAll(".name: All tests of the class share it", "@Execution(SAME_THREAD)"));
        Run.inParallel(SharedInTurn.class).assertPasses(1);
        Run.inParallel(SharedUnderALock.class).assertPasses(1);
    }

    abstract static class InheritedStatic {
        static final CountDownLatch ONE_HAS_ENDED = new CountDownLatch(1);

        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @RegisterExtension
        static AfterAllCallback ending = context -> ONE_HAS_ENDED.countDown();

        @Test
        @Execution(ExecutionMode.SAME_THREAD)
        void waitsForTheOtherClass() throws InterruptedException {
            assertThat(ONE_HAS_ENDED.await(60, TimeUnit.SECONDS)).isTrue();
        }
    }

    static class OneHeir extends InheritedStatic {}

    static class OtherHeir extends InheritedStatic {}

    @Test
    void soIsAStaticFieldThatTwoRunningClassesInherit() {
        assertThat(Run.inParallel(OneHeir.class, OtherHeir.class).onlyFailure())
                .hasMessageContainingAll(
                        "InheritedStatic.name: It is static, and two classes that inherit it run concurrently.");
    }

    static class StartsAThread extends Stubbing {
        static final CompletableFuture<Void> ASKED = new CompletableFuture<>();
        static final Probe PROBE = new Probe();

        @Test
        void test() {
            class Waiting extends Thread {
                @Override
                public void run() {
                    ASKED.join();
                    PROBE.run();
                }
            }
            Probe atOnce = new Probe();
            new Thread(atOnce) {}.start();
            new Waiting().start();
            assertThat(atOnce.seen.join()).isEqualTo(own);
        }
    }

    @Isolated
    static class RunsAlone extends Stubbing {
        @Test
        void test() {
            StartsAThread.ASKED.complete(null);
            assertThat(StartsAThread.PROBE.seen.join()).isEqualTo(own);
        }
    }

    @Test
    void anIsolatedTestReachesAThreadThatAnEndedTestStarted() {
        Run.inParallel(StartsAThread.class).assertPasses(1);
        Run.inParallel(RunsAlone.class).assertPasses(1);
    }
}
