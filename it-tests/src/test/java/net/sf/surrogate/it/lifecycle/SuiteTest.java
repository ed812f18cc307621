package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.Test;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ConfigurationParametersResource;
import org.junit.platform.suite.api.DisableParentConfigurationParameters;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** A suite's own parameters hold for its classes, and for no others. {@link LifeModelTest} draws parallel suites. */
class SuiteTest {
    @Surrogate
    static class UnusedStub {
        @Test
        void test() {
            whenCalled(Legacy::name).willReturn("unused");
        }
    }

    @Suite
    @SelectClasses(UnusedStub.class)
    @ConfigurationParameter(key = "surrogate.strict", value = "true")
    static class Strict {}

    @Suite
    @SelectClasses(UnusedStub.class)
    @ConfigurationParametersResource("strict-suite.properties")
    static class StrictByFile {}

    @Suite
    @SelectClasses(UnusedStub.class)
    static class Inheriting {}

    @Suite
    @SelectClasses(UnusedStub.class)
    @DisableParentConfigurationParameters
    static class Detached {}

    @Suite
    @SelectClasses(Inheriting.class)
    @ConfigurationParameter(key = "surrogate.strict", value = "true")
    static class AroundASuite {}

    @Test
    void theyComeFromItsAnnotationsItsFilesAndItsParent() {
        Map<String, String> strict = mapOf("surrogate.strict", "true");

        for (Run run : Arrays.asList(
                Run.of(Strict.class),
                Run.of(StrictByFile.class),
                Run.of(AroundASuite.class),
                Run.with(strict, Inheriting.class))) {
            assertThat(run.onlyFailure()).hasMessageStartingWith("Strict mode");
        }
        Run.with(strict, Detached.class).assertPasses(1);
    }

    public static class WithTheRule {
        @org.junit.Rule
        public final SurrogateRule rule = new SurrogateRule();

        @org.junit.Test
        public void test() {}
    }

    @Suite
    @SelectClasses(WithTheRule.class)
    @ConfigurationParameter(key = "surrogate.strict", value = "yes")
    static class Misconfigured {}

    @Test
    void aBadValueFailsAJUnit4TestToo() {
        assertThat(Run.of(Misconfigured.class).onlyFailure()).hasMessageContaining("Set it to true or false");
    }

    @Test
    void theyEndWithIt() {
        Run run = Run.of(Strict.class, Inheriting.class);

        assertThat(run.failures()).hasSize(1);
        assertThat(run.passed()).isEqualTo(1);
    }

    @Surrogate
    static class ReachesAnyThread {
        @Test
        void test() throws Exception {
            whenCalled(Legacy::name).willReturn("mock");
            FutureTask<String> task = new FutureTask<>(Legacy::name);
            Executors.defaultThreadFactory().newThread(task).start();
            assertThat(task.get()).isEqualTo("mock");
        }
    }

    @Suite
    @SelectClasses(ReachesAnyThread.class)
    @ConfigurationParameter(key = "junit.jupiter.execution.parallel.enabled", value = "false")
    static class Sequential {}

    @Test
    void aSequentialSuiteInAParallelRunIsSequential() {
        Run.inParallel(Sequential.class).assertPasses(1);
    }
}
