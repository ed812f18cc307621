package com.acme;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.testng.xml.XmlClass;
import org.testng.xml.XmlSuite;
import org.testng.xml.XmlSuite.ParallelMode;
import org.testng.xml.XmlTest;

/** Each test of a parallel run has its own mocks, or is refused. The fixtures are not public, or TestNG would run them by itself. */
public class ParallelTest {
    /** Holds two tests until both have stubbed. */
    private static final CyclicBarrier TOGETHER = new CyclicBarrier(2);

    private static void expectWhileAnotherRuns(String own) throws Exception {
        TOGETHER.await(30, TimeUnit.SECONDS);
        FutureTask<String> started = new FutureTask<>(Fines::office);
        new Thread(started).start();
        List<String> seen = List.of(
                Fines.office(),
                started.get(),
                CompletableFuture.supplyAsync(Fines::office).join());
        TOGETHER.await(30, TimeUnit.SECONDS);
        assertThat(seen).containsOnly(own);
    }

    private static void stubAndExpect() throws Exception {
        String own = UUID.randomUUID().toString();
        whenCalled(Fines::office).willReturn(own).expectCalls(3);
        expectWhileAnotherRuns(own);
    }

    static class WithField {
        @MockMethodOf(type = Fines.class, name = "office")
        MockMethod office;

        @Test(timeOut = 60_000)
        public void test() throws Exception {
            office.willReturn(toString()).expectCalls(3);
            expectWhileAnotherRuns(toString());
        }
    }

    static class Heir extends WithField {}

    static class Plain {
        @Test
        public void test() throws Exception {
            expectWhileAnotherRuns("real");
        }
    }

    @Surrogate
    static class Methods {
        @Test
        public void one() throws Exception {
            stubAndExpect();
        }

        @Test
        public void other() throws Exception {
            stubAndExpect();
        }
    }

    @Surrogate
    static class Invocations {
        @DataProvider(parallel = true)
        public Object[][] rows() {
            return new Object[][] {{1}, {2}};
        }

        @Test(dataProvider = "rows")
        public void perRow(int row) throws Exception {
            stubAndExpect();
        }

        @Test(invocationCount = 2, threadPoolSize = 2, timeOut = 60_000)
        public void pooled() throws Exception {
            stubAndExpect();
        }
    }

    @Test
    public void inEachMode() {
        assertThat(Outcomes.of(ParallelMode.CLASSES, WithField.class, Heir.class))
                .containsExactly("passed", "passed");
        assertThat(Outcomes.of(ParallelMode.CLASSES, WithField.class, Plain.class))
                .containsExactly("passed", "passed");
        assertThat(Outcomes.of(ParallelMode.INSTANCES, Factories.OfWithField.class))
                .containsExactly("passed", "passed");
        assertThat(Outcomes.of(ParallelMode.METHODS, Methods.class)).containsExactly("passed", "passed");
        assertThat(Outcomes.of(Invocations.class)).hasSize(4).containsOnly("passed");
    }

    @Test
    public void andInParallelTests() {
        XmlSuite suite = new XmlSuite();
        suite.setParallel(ParallelMode.TESTS);
        for (Class<?> fixture : List.of(WithField.class, Heir.class)) {
            XmlTest test = new XmlTest(suite);
            test.setName(fixture.getName());
            test.setXmlClasses(List.of(new XmlClass(fixture)));
        }

        assertThat(Outcomes.of(testng -> testng.setXmlSuites(List.of(suite)))).containsExactly("passed", "passed");
    }

    static class SharesAField {
        @MockMethodOf(type = Fines.class, name = "office")
        MockMethod office;

        @Test
        public void one() {
            assertThat(Fines.office()).isNull();
        }

        @Test(invocationCount = 2, threadPoolSize = 2)
        public void other() {}
    }

    @Test(singleThreaded = true)
    static class SingleThreaded {
        @MockMethodOf(type = Fines.class, name = "office")
        MockMethod office;

        public void one() {
            assertThat(Fines.office()).isNull();
        }

        public void other() {
            one();
        }
    }

    static class HeirOfSingleThreaded extends SingleThreaded {}

    @Test
    public void aFieldThatConcurrentTestsWouldShareIsRefused() {
        String refusal = "@MockMethodOf field SharesAField.office: All tests of the class share it, and they run"
                + " concurrently. Make the mock in the test, with whenCalled(..) or mockMethod(..). Or run the class's"
                + " tests in turn: with parallel=\"classes\", group-by-instances or @Test(singleThreaded = true), and"
                + " with no threadPoolSize or parallel data provider.";

        assertThat(Outcomes.of(ParallelMode.METHODS, SharesAField.class)).containsExactly(refusal, refusal, refusal);
        assertThat(Outcomes.of(SharesAField.class)).containsExactly("passed", refusal, refusal);
        assertThat(Outcomes.of(ParallelMode.METHODS, SingleThreaded.class)).containsExactly("passed", "passed");
        assertThat(Outcomes.of(ParallelMode.METHODS, HeirOfSingleThreaded.class))
                .containsExactly("passed", "passed");
        assertThat(Outcomes.of(ParallelMode.INSTANCES, SharesAField.class)).containsExactly(refusal, refusal, refusal);
        assertThat(Outcomes.of(testng -> {
                    testng.setTestClasses(new Class<?>[] {SharesAField.class});
                    testng.setParallel(ParallelMode.INSTANCES);
                    testng.setGroupByInstances(true);
                }))
                .containsExactly("passed", refusal, refusal);
    }
}
