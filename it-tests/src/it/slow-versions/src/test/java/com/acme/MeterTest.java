package com.acme;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a field switches the extension on, which JUnit 5.10 notices after the constructor has run. */
class MeterTest {
    private static final ExecutorService POOL = Executors.newFixedThreadPool(2);

    @MockMethodOf(type = System.class, name = "nanoTime")
    MockMethod clock;

    private final MockMethod reading =
            SurrogateManager.getInstance().addMockMethod(new MockMethod(Meter.class, "reading"));

    MeterTest() throws NoSuchMethodException {}

    @AfterAll
    static void closeThePool() {
        POOL.shutdown();
    }

    @Test
    void theVersionsAreThoseThatTheUserChose() {
        assertThat(Test.class.getPackage().getImplementationVersion()).isEqualTo(System.getProperty("junit.version"));
        assertThat(System.getProperty("expected.jdk"))
                .isIn("any", String.valueOf(Runtime.version().feature()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void eachTestHasItsOwnMocks(int value) {
        clock.willReturn(value).expectCalls(2);
        reading.willReturn(value).expectCalls(1);

        assertThat(List.of(System.nanoTime(), Meter.later(POOL), (long) Meter.reading()))
                .containsOnly((long) value);
    }

    @Test
    void aWrittenCallIsReadFromThisCompilersOutput() {
        whenCalled(() -> Meter.later(anyValue(ExecutorService.class))).willReturn(4L);

        assertThat(Meter.later(POOL)).isEqualTo(4);
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void virtualThreadsSeeThem() throws Exception {
        clock.willReturn(21);
        ExecutorService virtual = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);

        assertThat(Meter.later(virtual)).isEqualTo(21);
        virtual.shutdown();
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void aMemberThatIsNamedLateIsRefusedWhileAVirtualThreadRunsItsCaller() throws Exception {
        ExecutorService virtual = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        Phaser steps = new Phaser(2);
        Future<Integer> running = virtual.submit(() -> {
            steps.arriveAndAwaitAdvance();
            steps.arriveAndAwaitAdvance();
            return Long.numberOfTrailingZeros(1);
        });
        steps.arriveAndAwaitAdvance();

        String name = "numberOfTrailing".concat("Zeros");
        assertThatThrownBy(() -> Mocks.mockMethod(Long.class, name)).hasMessageContaining("was already running");
        steps.arrive();
        assertThat(running.get()).isZero();
        virtual.shutdown();
    }

    @Nested
    class Inner {
        @TestFactory
        DynamicTest aDynamicTestInANestedClass() {
            clock.willReturn(7);
            return DynamicTest.dynamicTest(
                    "sees the mock", () -> assertThat(System.nanoTime()).isEqualTo(7));
        }
    }
}
