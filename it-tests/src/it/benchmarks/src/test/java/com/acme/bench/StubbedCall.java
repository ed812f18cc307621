package com.acme.bench;

import com.acme.Prices;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import mockit.Mock;
import mockit.MockUp;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.core.SurrogateManager;
import org.mockito.ArgumentMatchers;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A stubbed static call. Each batch starts with an empty history, and is small enough for every call to be recorded. */
@OperationsPerInvocation(StubbedCall.BATCH)
public class StubbedCall {
    static final int BATCH = 50_000;
    private static final int STUBBED = 7;

    @State(Scope.Thread)
    public static class WithSurrogate {
        private MockMethod of;

        @Setup
        public void mock() throws NoSuchMethodException {
            of = SurrogateManager.getInstance().addMockMethod(new MockMethod(Prices.class, "of"));
        }

        @Setup(Level.Invocation)
        public void forgetCalls() {
            of.reset();
            of.willReturn(STUBBED);
        }
    }

    @State(Scope.Thread)
    public static class InATest {
        private final ExecutorService second = Executors.newSingleThreadExecutor();
        private MockMethod of;

        @Setup
        public void start() {
            RunningTest.start();
            of = Mocks.mockMethod(Prices.class, "of");
        }

        @Setup(Level.Invocation)
        public void forgetCalls() {
            of.reset();
            Mocks.whenCalled(() -> Prices.of(Args.anyValue(int.class))).willReturn(STUBBED);
        }

        @TearDown
        public void stop() {
            second.shutdown();
        }
    }

    @State(Scope.Thread)
    public static class WithMockito {
        private MockedStatic<Prices> prices;

        @Setup
        public void mock() {
            prices = Mockito.mockStatic(Prices.class);
            prices.when(() -> Prices.of(ArgumentMatchers.anyInt())).thenReturn(STUBBED);
        }

        @Setup(Level.Invocation)
        public void forgetCalls() {
            prices.clearInvocations();
        }
    }

    @State(Scope.Thread)
    public static class WithJMockit {
        @Setup
        public void mock() {
            new MockUp<Prices>() {
                @Mock
                @SuppressWarnings("unused") // JMockit calls it
                int of(int article) {
                    return STUBBED;
                }
            };
        }
    }

    @Benchmark
    public void surrogate(WithSurrogate state) {
        call(BATCH);
    }

    @Benchmark
    public void surrogateWhenCalled(InATest state) {
        call(BATCH);
    }

    @Benchmark
    public void surrogateTwoThreads(InATest state) throws ExecutionException, InterruptedException {
        Future<?> half = state.second.submit(() -> call(BATCH / 2));
        call(BATCH / 2);
        half.get();
    }

    @Benchmark
    public void surrogateClock(InATest state) {
        for (int i = 0; i < BATCH; i++) {
            if (System.currentTimeMillis() != RunningTest.NOW) {
                throw new AssertionError("The clock is not in effect");
            }
        }
    }

    @Benchmark
    public void mockito(WithMockito state) {
        call(BATCH);
    }

    @Benchmark
    public void jmockit(WithJMockit state) {
        call(BATCH);
    }

    private static void call(int times) {
        for (int article = 0; article < times; article++) {
            if (Prices.of(article) != STUBBED) {
                throw new AssertionError("The stub is not in effect");
            }
        }
    }
}
