package net.sf.surrogate.it.threads;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several launchers in one JVM, each of them sequential. */
class LaunchersTest {
    private static final CyclicBarrier BOTH = new CyclicBarrier(2);

    private static String onANewThread() throws Exception {
        FutureTask<String> task = new FutureTask<>(Legacy::name);
        new Thread(task).start();
        return task.get();
    }

    private static void assertSees(String expected) throws Exception {
        BOTH.await(60, TimeUnit.SECONDS);
        List<String> seen = Arrays.asList(
                Legacy.name(),
                onANewThread(),
                CompletableFuture.supplyAsync(Legacy::name).get());
        BOTH.await(60, TimeUnit.SECONDS);
        assertThat(seen).containsOnly(expected);
    }

    static class Mocking extends ParallelTest.Stubbing {
        @Test
        void test() throws Exception {
            assertSees(own);
        }
    }

    static class Plain {
        @Test
        void test() throws Exception {
            assertSees("real");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Mocking.class, Plain.class})
    void twoAtOnceKeepTheirMocksApart(Class<?> other) throws Exception {
        FutureTask<Run> first = new FutureTask<>(() -> Driver.LAUNCHER.run(Mocking.class));
        FutureTask<Run> second = new FutureTask<>(() -> Driver.LAUNCHER.run(other));
        new Thread(first).start();
        new Thread(second).start();

        first.get().assertPasses(1);
        second.get().assertPasses(1);
    }

    static class Inside {
        @Test
        void test() throws Exception {
            assertThat(Arrays.asList(Legacy.name(), onANewThread())).containsOnly("real");
        }
    }

    @Test
    void aTestThatAnotherLaunchesSeesNoneOfItsMocks(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name)
            throws Exception {
        name.willReturn("outer");

        Driver.LAUNCHER.run(Inside.class).assertPasses(1);

        assertThat(Arrays.asList(Legacy.name(), onANewThread())).containsOnly("outer");
    }
}
