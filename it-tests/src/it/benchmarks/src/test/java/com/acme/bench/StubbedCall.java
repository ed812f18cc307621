package com.acme.bench;

import com.acme.Prices;
import mockit.Mock;
import mockit.MockUp;
import net.sf.surrogate.core.Args;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Mocks;
import org.mockito.ArgumentMatchers;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A stubbed static call. Each batch starts with an empty history, and is small enough for every call to be recorded. */
@OperationsPerInvocation(StubbedCall.LONG_RUN)
public class StubbedCall {
    static final int LONG_RUN = 50_000;
    private static final int FIRST_CALLS = 10;
    private static final int STUBBED = 7;

    @State(Scope.Thread)
    public static class WithSurrogate {
        @Setup(Level.Invocation)
        public void stubAnew() {
            MockMethod of = Mocks.mockMethod(Prices.class, "of");
            of.reset();
            of.willReturn(STUBBED);
        }
    }

    @State(Scope.Thread)
    public static class WithWhenCalled {
        @Setup(Level.Invocation)
        public void stubAnew() {
            Mocks.mockMethod(Prices.class, "of").reset();
            Mocks.whenCalled(() -> Prices.of(Args.anyValue(int.class))).willReturn(STUBBED);
        }
    }

    @State(Scope.Thread)
    public static class BesideARival {
        @Setup
        public void awaitItsMock() {
            if (!InsideATest.RIVAL_HAS_MOCKED.join()) {
                throw new AssertionError("The other test's stub is not in effect");
            }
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
    @OperationsPerInvocation(FIRST_CALLS)
    public void surrogateFirstTen(WithSurrogate state) {
        call(FIRST_CALLS);
    }

    @Benchmark
    @OperationsPerInvocation(FIRST_CALLS)
    public void whenCalledFirstTen(WithWhenCalled state) {
        call(FIRST_CALLS);
    }

    @Benchmark
    @OperationsPerInvocation(FIRST_CALLS)
    public void mockitoFirstTen(WithMockito state) {
        call(FIRST_CALLS);
    }

    @Benchmark
    public void surrogate(WithSurrogate state) {
        call(LONG_RUN);
    }

    @Benchmark
    public void whenCalled(WithWhenCalled state) {
        call(LONG_RUN);
    }

    @Benchmark
    public void mockito(WithMockito state) {
        call(LONG_RUN);
    }

    @Benchmark
    public void jmockit(WithJMockit state) {
        call(LONG_RUN);
    }

    @Benchmark
    public void bystander(BesideARival state) {
        for (int article = 1; article <= LONG_RUN; article++) {
            if (Prices.other(article) == 0) {
                throw new AssertionError("The other test's stub is in effect");
            }
        }
    }

    private static void call(int times) {
        for (int article = 0; article < times; article++) {
            if (Prices.of(article) != STUBBED) {
                throw new AssertionError("The stub is not in effect");
            }
        }
    }
}
