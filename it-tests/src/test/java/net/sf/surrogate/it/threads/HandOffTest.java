package net.sf.surrogate.it.threads;

import static net.sf.surrogate.core.Args.sameAs;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HandOffTest {
    @Test
    void theProgramCannotTellThatItsTasksCarryAScope() {
        Run.inParallel(Observations.class).assertPasses(9);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    static class Observations extends ParallelTest.Stubbing {
        final BlockingQueue<Object> seen = new LinkedBlockingQueue<>();
        final Runnable task = () -> seen.add(Legacy.name());
        final Semaphore gate = new Semaphore(0);
        ThreadPoolExecutor pool;

        /** Its one worker is busy until the gate opens. */
        void startBusyPool(BlockingQueue<Runnable> queue) {
            pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, queue);
            pool.execute(gate::acquireUninterruptibly);
        }

        Object next() throws InterruptedException {
            return seen.poll(60, TimeUnit.SECONDS);
        }

        @AfterEach
        void stop() {
            gate.release();
            if (pool != null) {
                pool.shutdownNow();
            }
        }

        record Ranked(int rank, Queue<Object> seen) implements Runnable, Comparable<Ranked> {
            @Override
            public void run() {
                seen.add(rank + Legacy.name());
            }

            @Override
            public int compareTo(Ranked other) {
                return Integer.compare(rank, other.rank);
            }
        }

        @Test
        void priorityQueue() throws Exception {
            startBusyPool(new PriorityBlockingQueue<>());
            pool.execute(new Ranked(2, seen));
            pool.execute(new Ranked(1, seen));
            gate.release();

            assertThat(Arrays.asList(next(), next())).containsExactly(1 + own, 2 + own);
        }

        @Test
        void removeAndShutdownNow() {
            startBusyPool(new LinkedBlockingQueue<>());
            Runnable other = () -> {};
            pool.execute(task);
            pool.execute(other);

            assertThat(pool.getQueue()).containsExactly(task, other);
            assertThat(pool.remove(task)).isTrue();
            assertThat(pool.shutdownNow()).containsExactly(other);
        }

        @Test
        void rejectionHandler() throws Exception {
            startBusyPool(new SynchronousQueue<>());
            pool.setRejectedExecutionHandler((rejected, executor) -> seen.add(rejected));
            pool.execute(task);

            assertThat(next()).isSameAs(task);
        }

        @Test
        void hooksOfASubclass() throws Exception {
            pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
                @Override
                protected <T> RunnableFuture<T> newTaskFor(Runnable runnable, T value) {
                    seen.add(runnable);
                    return super.newTaskFor(runnable, value);
                }

                @Override
                protected void afterExecute(Runnable ran, Throwable thrown) {
                    seen.add(ran);
                }
            };
            pool.execute(task);
            assertThat(Arrays.asList(next(), next())).containsExactly(own, task);
            Future<?> future = pool.submit(task);
            assertThat(Arrays.asList(next(), next(), next())).containsExactly(task, own, future);
        }

        @Test
        void completionServiceAndFacade() throws Exception {
            pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
                @Override
                protected <T> RunnableFuture<T> newTaskFor(Callable<T> callable) {
                    seen.add(callable);
                    return super.newTaskFor(callable);
                }
            };
            Callable<String> callable = Legacy::name;
            ExecutorService facade = Executors.unconfigurableExecutorService(pool);

            assertThat(new ExecutorCompletionService<String>(pool)
                            .submit(callable)
                            .get())
                    .isEqualTo(own);
            assertThat(facade.submit(callable).get()).isEqualTo(own);
            assertThat(facade.invokeAny(Arrays.asList(callable))).isEqualTo(own);
            assertThat(seen).containsExactly(callable, callable, callable);
        }

        @Test
        void scheduledFacade() throws Exception {
            ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1) {
                @Override
                protected <V> RunnableScheduledFuture<V> decorateTask(Runnable given, RunnableScheduledFuture<V> made) {
                    seen.add(given);
                    return made;
                }
            };
            pool = timer;

            Executors.unconfigurableScheduledExecutorService(timer).execute(task);

            assertThat(Arrays.asList(next(), next())).containsExactly(task, own);
        }

        @Test
        @SuppressWarnings("DirectInvocationOnMock")
        void mockitosExecutor() {
            ScheduledThreadPoolExecutor executor = mock(ScheduledThreadPoolExecutor.class);
            executor.execute(task);
            executor.submit(task);

            verify(executor).execute(task);
            verify(executor).submit(task);
        }

        @Test
        void surrogatesExecutor(
                @MockMethodOf(type = ExecutorService.class, name = "submit", params = Runnable.class)
                        MockMethod submit) {
            startBusyPool(new LinkedBlockingQueue<>());
            pool.submit(task);

            assertThat(submit).wasCalledWith(sameAs(task));
        }

        @Test
        void scheduledAndRepeated() throws Exception {
            ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1) {};
            pool = timer;
            timer.scheduleAtFixedRate(task, 0, 1, TimeUnit.MILLISECONDS);

            assertThat(Arrays.asList(next(), next(), next())).containsOnly(own);
            assertThatThrownBy(() -> timer.execute(null)).isInstanceOf(NullPointerException.class);
        }
    }
}
