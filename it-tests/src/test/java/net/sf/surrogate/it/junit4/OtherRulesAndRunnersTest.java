package net.sf.surrogate.it.junit4;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.SuppressConstructor;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.experimental.theories.DataPoints;
import org.junit.experimental.theories.Theories;
import org.junit.experimental.theories.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.rules.ExpectedException;
import org.junit.rules.RuleChain;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.junit.runners.BlockJUnit4ClassRunner;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.junit.runners.model.Statement;

/** What other rules and runners may do to a JUnit 4 test. {@code LifeModelTest} draws the orders of rules. */
public class OtherRulesAndRunnersTest {
    private static List<Throwable> failuresOf(Class<?> fixture) {
        return JUnitCore.runClasses(fixture).getFailures().stream()
                .map(Failure::getException)
                .collect(Collectors.toList());
    }

    /** Runs its statement twice if that fails, and hides the first failure. */
    private static Statement retried(Statement base) {
        return new Statement() {
            @Override
            public void evaluate() throws Throwable {
                try {
                    base.evaluate();
                } catch (AssertionError first) {
                    base.evaluate();
                }
            }
        };
    }

    @SuppressWarnings("deprecation")
    public abstract static class InsideExpectedException {
        final ExpectedException thrown = ExpectedException.none();

        @Rule
        public final TestRule rules = RuleChain.outerRule(thrown).around(new SurrogateRule());
    }

    public static class FailsAnyway extends InsideExpectedException {
        @org.junit.Test
        public void test() {
            whenCalled(Legacy::name).expectCalls(1);
            throw new IllegalStateException("own");
        }
    }

    public static class Aborts extends InsideExpectedException {
        @org.junit.Test
        public void test() {
            whenCalled(Legacy::name).expectCalls(1);
            Assume.assumeTrue(Legacy.pick(1).isEmpty());
        }
    }

    @Test
    void aTestThatFailsOrAbortsKeepsItsOwnResult() {
        assertThat(failuresOf(FailsAnyway.class))
                .extracting(Throwable::getMessage)
                .containsExactly("own");
        assertThat(failuresOf(Aborts.class)).isEmpty();
    }

    @RunWith(Theories.class)
    public static class SkipsADataPoint {
        @DataPoints
        public static final int[] POINTS = {1, 2};

        @Rule
        public final TestRule rule = new SurrogateRule();

        @Theory
        public void test(int point) {
            whenCalled(Legacy::name).expectCalls(1);
            Assume.assumeTrue(point == 1);
            Legacy.name();
        }
    }

    @Test
    void aTheoryMayAbortForSomeOfItsDataPoints() {
        assertThat(failuresOf(SkipsADataPoint.class)).isEmpty();
    }

    public static class Retried {
        @Rule
        public final TestRule rules =
                RuleChain.outerRule((base, description) -> retried(base)).around(new SurrogateRule());

        private int attempts;

        @org.junit.Test
        public void test() {
            whenCalled(Legacy::name).expectCalls(attempts++ == 0 ? 1 : 0);
        }
    }

    @Test
    void onlyTheLastAttemptCountsUnderARuleThatRetries() {
        assertThat(failuresOf(Retried.class)).isEmpty();
    }

    @Test
    void withoutAWeaverTheFailureIsThrownInPlaceOfAnExpectedException(@TempDir Path folder) {
        String output = new Jvm(folder)
                .options("-Dsurrogate.attach=false")
                .compile("Outer", Jvm.IMPORTS + """
                        import org.junit.rules.*;
                        public class Outer {
                            public static class Unregistered {
                                final ExpectedException thrown = ExpectedException.none();
                                @org.junit.Rule public TestRule rules = RuleChain.outerRule(thrown).around(new net.sf.surrogate.junit4.SurrogateRule());
                                @org.junit.Test public void test() throws Exception {
                                    new MockMethod(System.class, "nanoTime").willReturn(1);
                                    thrown.expect(IllegalStateException.class);
                                    throw new IllegalStateException();
                                }
                            }
                            @Test void test() {
                                System.out.println(org.junit.runner.JUnitCore.runClasses(Unregistered.class).getFailures());
                            }
                        }
                        """)
                .run("Outer");

        assertThat(output).contains("was stubbed but never registered", "passed=1 failed=0");
    }

    public static class Renaming extends BlockJUnit4ClassRunner {
        public Renaming(Class<?> testClass) throws InitializationError {
            super(testClass);
        }

        @Override
        protected Description describeChild(FrameworkMethod method) {
            return Description.createSuiteDescription(
                    "It does step " + method.getName().length());
        }
    }

    static class Device {
        boolean opened = true;
    }

    @RunWith(Renaming.class)
    public static class Renamed {
        @Rule
        public final SurrogateRule surrogate = new SurrogateRule();

        @org.junit.Test
        @SuppressConstructor(Device.class)
        public void suppressed() {
            assertThat(new Device().opened).isFalse();
        }

        @org.junit.Test
        public void real() {
            assertThat(new Device().opened).isTrue();
        }
    }

    @Test
    void aMethodKeepsItsAnnotationsWhateverItsRunnerCallsIt() {
        Result result = JUnitCore.runClasses(Renamed.class);

        assertThat(result.getFailures()).isEmpty();
        assertThat(result.getRunCount()).isEqualTo(2);
    }
}
