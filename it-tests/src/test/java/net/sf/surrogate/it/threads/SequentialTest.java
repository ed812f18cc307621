package net.sf.surrogate.it.threads;

import static net.sf.surrogate.core.Args.matching;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@Surrogate
class SequentialTest {
    private static ScheduledExecutorService olderPool;

    @MockMethodOf(type = Legacy.class, name = "name")
    MockMethod name;

    @BeforeAll
    static void startThePool() throws Exception {
        olderPool = Executors.newScheduledThreadPool(1);
        olderPool.submit(() -> {}).get();
    }

    @AfterAll
    static void stopThePool() {
        olderPool.shutdown();
    }

    @Test
    void aMockReachesEveryThread() throws Exception {
        name.willReturn("mock");
        FutureTask<String> onNewThread = new FutureTask<>(Legacy::name);
        new Thread(onNewThread).start();

        assertThat(onNewThread.get()).isEqualTo("mock");
        assertThat(olderPool.submit(Legacy::name).get()).isEqualTo("mock");
        assertThat(olderPool.schedule(Legacy::name, 1, TimeUnit.MILLISECONDS).get())
                .isEqualTo("mock");
        assertThat(CompletableFuture.supplyAsync(Legacy::name).get()).isEqualTo("mock");
        assertThat(IntStream.range(0, 1_000).parallel().mapToObj(i -> Legacy.name()))
                .containsOnly("mock");
    }

    @Test
    void sixteenThreadsLoseNoCountAndShareOutEachValueOnce(
            @MockMethodOf(type = Legacy.class, name = "factorial") MockMethod numbers) throws Exception {
        int queued = 200_000;
        IntStream.rangeClosed(1, queued).forEach(numbers::addReturnValue);
        numbers.addReturnValue(0);
        numbers.given(3).expectCalls(62_500);
        numbers.setExpectedCalls(1_000_000);
        AtomicIntegerArray seen = new AtomicIntegerArray(queued + 1);

        List<Thread> threads = IntStream.range(0, 16)
                .mapToObj(id -> new Thread(
                        () -> IntStream.range(0, 62_500).forEach(i -> seen.incrementAndGet(Legacy.factorial(id)))))
                .collect(Collectors.toList());
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(IntStream.rangeClosed(1, queued).filter(value -> seen.get(value) != 1))
                .isEmpty();
        assertThat(seen.get(0)).isEqualTo(1_000_000 - queued);
    }

    static class Gate {
        static boolean pass(Object argument) {
            return !(argument instanceof BooleanSupplier check) || check.getAsBoolean();
        }
    }

    @Test
    void noLockIsHeldWhileUserCodeRuns(@MockMethodOf(type = Gate.class, name = "pass") MockMethod pass) {
        List<String> blocked = new ArrayList<>();
        AtomicInteger probes = new AtomicInteger();
        Predicate<String> probe = place -> {
            probes.incrementAndGet();
            Runnable everyLock = () -> {
                pass.expectAtLeast(0).given("other");
                pass.verify();
                SurrogateManager.getInstance().addMockMethod(pass);
            };
            Thread other = new Thread(everyLock);
            other.start();
            assertThatCode(() -> other.join(10_000)).doesNotThrowAnyException();
            return other.isAlive() ? blocked.add(place) : true;
        };
        Object withEquals = new Object() {
            @Override
            public boolean equals(Object other) {
                return probe.test("equals");
            }

            @Override
            public int hashCode() {
                return 0;
            }
        };
        pass.given(withEquals);
        pass.given(matching(Object.class, argument -> probe.test("matcher")))
                .willAnswer(call -> probe.test("answer") && (boolean) call.callReal());

        assertThat(Gate.pass((BooleanSupplier) () -> probe.test("real method"))).isTrue();
        assertThat(probes).hasValue(4);
        assertThat(blocked).isEmpty();
    }

    static class BrokenInTheBackground {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
            greet.expectNoCalls();
            CompletableFuture.runAsync(() -> Legacy.greetQuietly("Ada", 1)).join();
        }
    }

    @Test
    void anExpectationBrokenOnAnotherThreadFailsTheTest() {
        assertThat(Run.of(BrokenInTheBackground.class).onlyFailure()).hasMessageContaining("expected no calls");
    }
}
