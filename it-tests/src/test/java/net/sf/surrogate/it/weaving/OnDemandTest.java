package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members that no test class names with constants. Each test has one of its own, since gates stay. */
@Surrogate
class OnDemandTest {
    private static MockMethod mock(Class<?> type, String name, Class<?>... parameters) throws NoSuchMethodException {
        return SurrogateManager.getInstance().addMockMethod(new MockMethod(type, name, parameters));
    }

    static class Shape {
        String name() {
            return "real";
        }
    }

    static class Square extends Shape {
        @Override
        String name() {
            return "real square";
        }
    }

    static class Caller {
        static final Supplier<String> LAMBDA = () -> Long.toOctalString(8);
        static final IntFunction<String> REFERENCE = Integer::toOctalString;

        static String octal() {
            return Long.toOctalString(8);
        }

        static String byUnmadeReference() {
            java.util.function.LongFunction<String> reference = Long::toBinaryString;
            return reference.apply(2);
        }

        static Object create() {
            return new java.util.concurrent.Phaser(1);
        }
    }

    @Test
    void bodiesThatHaveRunAreGatedWithTheirOverrides() throws Exception {
        assertThat(new Square().name()).isEqualTo("real square");

        mock(Shape.class, "name").willReturn("mock");

        assertThat(Arrays.asList(new Shape().name(), new Square().name())).containsOnly("mock");
    }

    @Test
    void soAreCallsConstructorsLambdasAndReferencesThatAreYetToBeMade() throws Exception {
        Object real = Caller.create();
        assertThat(Caller.octal()).isEqualTo(Caller.LAMBDA.get());

        mock(Long.class, "toOctalString", long.class).willReturn("mock");
        mock(Long.class, "toBinaryString", long.class).willReturn("mock");
        mock(real.getClass(), "<init>", int.class).willReturn(real);

        assertThat(Arrays.asList(Caller.octal(), Caller.LAMBDA.get(), Caller.byUnmadeReference()))
                .containsOnly("mock");
        assertThat(Caller.create()).isSameAs(real);
    }

    @Test
    void aReferenceThatIsMadeAlreadyIsReported() {
        assertThat(Caller.REFERENCE.apply(8)).isEqualTo("10");

        assertThatIllegalStateException()
                .isThrownBy(() -> mock(Integer.class, "toOctalString", int.class))
                .withMessageContainingAll(
                        "A mock of Integer.toOctalString(int) cannot take effect",
                        "Caller.<clinit> may have made a method reference to it when that member was first named.",
                        "Declare it as @MockMethodOf(type = Integer.class, name = \"toOctalString\", params = {int.class})");
    }

    static class Running {
        static int mockAndCall() throws NoSuchMethodException {
            mock(Integer.class, "reverseBytes", int.class).willReturn(7);
            return Integer.reverseBytes(0);
        }
    }

    @Test
    void aMethodThatIsRunningIsReportedAndWorksTheNextTime() throws Exception {
        assertThatIllegalStateException()
                .isThrownBy(Running::mockAndCall)
                .withMessageContaining("Running.mockAndCall calls it, and was already running");

        assertThat(Running.mockAndCall()).isEqualTo(7);
    }

    static class Worker extends Thread {
        final CompletableFuture<Void> started = new CompletableFuture<>();
        final CompletableFuture<Long> input = new CompletableFuture<>();
        long output;

        @Override
        public void run() {
            started.complete(null);
            output = Long.reverseBytes(input.join());
        }
    }

    @Test
    void soIsOneOnAnotherThreadUntilItEnds() throws Exception {
        Worker worker = new Worker();
        worker.start();
        worker.started.join();

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> mock(Long.class, "reverseBytes", long.class))
                    .withMessageContaining("Worker.run calls it");
        }
        worker.input.complete(0L);
        worker.join();

        mock(Long.class, "reverseBytes", long.class).willReturn(7);
        Worker next = new Worker();
        next.input.complete(0L);
        next.start();
        next.join();
        assertThat(next.output).isEqualTo(7);
    }

    @Test
    void aLoadedClassThatCannotLinkSpoilsNoBatch(@TempDir Path folder) {
        Jvm jvm = new Jvm(folder).compile("Tests", Jvm.IMPORTS + """
                class Absent extends Exception {}
                class Broken { static long read() { try { throw new Absent(); } catch (Absent e) { return System.nanoTime(); } } }
                class Fine { static long read() { return System.nanoTime(); } }
                class Tests {
                    @Test void test() throws Exception {
                        Class<?> type = Arrays.asList(Broken.class, Fine.class, System.class).get(2);
                        SurrogateManager.getInstance().addMockMethod(new MockMethod(type, "nanoTime"));
                        assertEquals(0, Fine.read());
                    }
                }
                """);

        assertThat(jvm.delete("Absent.class").run("Tests")).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void aTestClassInAJarThatTheScanDidNotKnowGetsItsMocksAndSuppressions(@TempDir Path folder) {
        Jvm jvm = new Jvm(folder).compile("Tests", Jvm.IMPORTS + """
                class Stock { static int left() { return 1; } }
                class Licence { static String key = "real"; }
                class Other { @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock; }
                @SuppressStaticInit(Licence.class) class Tests {
                    @Test void test(@MockMethodOf(type = Stock.class, name = "left") MockMethod left) {
                        assertEquals(0, Stock.left());
                        assertNull(Licence.key);
                    }
                }
                """);

        assertThat(jvm.moveToLibrary("Tests.class").run("Tests")).isEqualToIgnoringNewLines("passed=1 failed=0");
    }
}
