package net.sf.surrogate.it.junit4;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit4.SurrogateRule;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.AfterClass;
import org.junit.Assume;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.experimental.ParallelComputer;
import org.junit.jupiter.api.Test;
import org.junit.rules.ExternalResource;
import org.junit.rules.RuleChain;
import org.junit.rules.TestRule;
import org.junit.rules.Timeout;
import org.junit.runner.Computer;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.junit.runners.Suite;
import org.junit.runners.model.Statement;

/** JUnit 4 runs the fixtures. The project {@code junit4-rule} adds its other runners and versions, and Surefire. */
public class RuleTest {
    private static Result run(Computer computer, Class<?>... fixtures) {
        Result result = JUnitCore.runClasses(computer, fixtures);
        assertThat(Legacy.name()).isEqualTo("real");
        return result;
    }

    private static List<Throwable> failuresOf(Computer computer, Class<?>... fixtures) {
        return run(computer, fixtures).getFailures().stream()
                .map(Failure::getException)
                .collect(Collectors.toList());
    }

    private static Throwable onlyFailureOf(Class<?> fixture) {
        List<Throwable> failures = failuresOf(Computer.serial(), fixture);
        assertThat(failures).hasSize(1);
        return failures.get(0);
    }

    private static void assertPasses(int tests, Computer computer, Class<?>... fixtures) {
        Result result = run(computer, fixtures);
        assertThat(result.getFailures()).extracting(Failure::getTrace).isEmpty();
        assertThat(result.getRunCount()).isEqualTo(tests);
    }

    public abstract static class WithRule {
        @Rule
        public final SurrogateRule surrogate = new SurrogateRule();

        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;
    }

    public static class Passing extends WithRule {
        @SurrogateMock
        Random dice = new Random();

        final MockMethod id = SurrogateManager.getInstance().addMockMethod(new MockMethod(Legacy.class, "id"));

        public Passing() throws NoSuchMethodException {}

        @org.junit.Test
        public void hasFreshMocksOfEachKind() {
            assertThat(name).wasNeverCalled();
            assertThat(Legacy.name()).isNull();
            assertThat(new Legacy().id()).isNull();
            assertThat(new Random()).isSameAs(dice);
        }

        @org.junit.Test(timeout = 60_000)
        public void reachesTheCommonPool() {
            name.willReturn("mock").expectCalls(1);
            assertThat(CompletableFuture.supplyAsync(Legacy::name).join()).isEqualTo("mock");
        }

        @org.junit.Test(expected = IOException.class)
        public void throwsWhatIsExpected() {
            name.willThrow(new IOException());
            Legacy.name();
        }

        @org.junit.Test
        public void staysSkipped() {
            name.expectCalls(1);
            Assume.assumeTrue(Legacy.show(1) == null);
        }
    }

    @Test
    void aTestHasItsAnnotatedMocksAndItsConstructors() {
        assertPasses(4, Computer.serial(), Passing.class);
        assertThat(new Legacy().id()).isEqualTo("real id");
    }

    public static class Unmet extends WithRule {
        @org.junit.Test(expected = IOException.class)
        public void test() {
            name.willThrow(new IOException()).expectCalls(2);
            Legacy.name();
        }
    }

    @Test
    void aTestIsVerifiedAlsoAfterAnExpectedException() {
        assertThat(onlyFailureOf(Unmet.class)).hasMessageStartingWith("Legacy.name() was called 1 time; expected 2");
    }

    public static class StrictMethod extends WithRule {
        @org.junit.Test
        @Surrogate(strict = true)
        public void strict() {
            name.willReturn("unused");
        }

        @org.junit.Test
        public void lenient() {
            name.willReturn("unused");
        }
    }

    @Test
    void theAnnotationTurnsStrictModeOn() {
        assertThat(onlyFailureOf(StrictMethod.class)).hasMessageContainingAll("never used", "StrictMethod.strict(");
    }

    public static class NullObject extends WithRule {
        @SurrogateMock
        Random dice;

        @org.junit.Test
        public void test() {}
    }

    @Test
    void aMockObjectThatIsNeverSetFailsTheTest() {
        assertThat(onlyFailureOf(NullObject.class)).hasMessageContaining("NullObject.dice: It is still null");
    }

    public static class Statics {
        @ClassRule
        @Rule
        public static final SurrogateRule SURROGATE = new SurrogateRule();

        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @BeforeClass
        public static void stub() {
            name.willReturn("1", "2").expectAtLeast(1);
        }

        @org.junit.Test
        public void one() {
            assertThat(Legacy.name()).isEqualTo("1");
        }

        @org.junit.Test
        public void other() {
            one();
        }

        @AfterClass
        public static void isLive() {
            assertThat(Legacy.name()).isEqualTo("1");
        }
    }

    public static class ExpectsAtTheEnd extends Statics {
        @AfterClass
        public static void expect() {
            name.expectAtLeast(2);
        }
    }

    @Test
    void asAClassRuleItServesStaticFields() {
        assertPasses(2, Computer.serial(), Statics.class);
        assertThat(onlyFailureOf(ExpectsAtTheEnd.class)).hasMessageContaining("expected at least 2 times");
    }

    @Test
    void aStaticMockThatConcurrentMethodsWouldShareIsRefused() {
        assertPasses(2, ParallelComputer.classes(), Statics.class);
        assertThat(failuresOf(ParallelComputer.methods(), Statics.class))
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure)
                        .hasMessageEndingWith("Statics.name: All tests of the class share it, and they run"
                                + " concurrently. Make it an instance field, or run the class's methods in turn."));
    }

    public static class StaticWithoutClassRule {
        static final CountDownLatch ONE_HAS_ENDED = new CountDownLatch(1);

        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @Rule
        public final TestRule chain = RuleChain.outerRule(new ExternalResource() {
                    @Override
                    protected void after() {
                        ONE_HAS_ENDED.countDown();
                    }
                })
                .around(new SurrogateRule());

        @org.junit.Test
        public void one() throws InterruptedException {
            assertThat(ONE_HAS_ENDED.await(60, TimeUnit.SECONDS)).isTrue();
            assertThat(Legacy.name()).isNull();
        }

        @org.junit.Test
        public void other() throws InterruptedException {
            one();
        }
    }

    @Test
    void alsoWithNoClassRule() {
        assertThat(failuresOf(ParallelComputer.methods(), StaticWithoutClassRule.class))
                .extracting(Throwable::getMessage)
                .containsExactly("@MockMethodOf field StaticWithoutClassRule.name: All tests of the class share it, and"
                        + " they run concurrently. Make it an instance field.");
    }

    public static class Member extends WithRule {
        @org.junit.Test
        public void test() {
            assertThat(Legacy.show(1)).isEqualTo("suite");
        }
    }

    @RunWith(Suite.class)
    @Suite.SuiteClasses(Member.class)
    public static class WithMembers {
        @ClassRule
        public static final SurrogateRule SURROGATE = new SurrogateRule();

        @MockMethodOf(type = Legacy.class, name = "show")
        static MockMethod show;

        @BeforeClass
        public static void stub() {
            show.willReturn("suite");
        }
    }

    @Test
    void aSuitesClassesInheritItsMocks() {
        assertPasses(1, Computer.serial(), WithMembers.class);
    }

    public static class Chained extends WithRule {
        @Rule
        public final TestRule chain = RuleChain.outerRule(Timeout.seconds(60))
                .around(new SurrogateRule())
                .around(Timeout.seconds(60));

        @org.junit.Test
        public void test() {
            name.willReturn("mock").expectCalls(1);
            assertThat(Legacy.name()).isEqualTo("mock");
        }
    }

    @Test
    void worksInAChainAndTwice() {
        assertPasses(1, Computer.serial(), Chained.class);
    }

    static final class Hiding extends Statement {
        private final List<Statement> hidden;

        Hiding(Statement base) {
            hidden = Arrays.asList(base);
        }

        @Override
        public void evaluate() throws Throwable {
            hidden.get(0).evaluate();
        }
    }

    public static class Hidden {
        @Rule
        public final TestRule chain = RuleChain.outerRule(new SurrogateRule()).around((base, test) -> new Hiding(base));

        @org.junit.Test
        public void test() {}
    }

    @Test
    void saysSoWhenAnotherRuleHidesTheInstance() {
        assertThat(onlyFailureOf(Hidden.class))
                .hasMessageContainingAll("cannot find the instance of", "Hidden", "Make SurrogateRule the inner rule");
    }

    public static class EarlyCall extends WithRule {
        final String early = Legacy.name();

        @org.junit.Test
        public void test() {
            assertThat(early).isEqualTo("real");
        }
    }

    @Test
    void aFieldInitialiserThatReachesAMockedMemberGetsAWarning() {
        assertThat(Console.during(() -> assertPasses(1, Computer.serial(), EarlyCall.class)))
                .containsOnlyOnce("Legacy.name() ran for real while EarlyCall was being constructed");
    }

    private static final CyclicBarrier ALL_RUNNING = new CyclicBarrier(3);

    private static void assertSees(String expected) throws Exception {
        ALL_RUNNING.await(60, TimeUnit.SECONDS);
        FutureTask<String> started = new FutureTask<>(Legacy::name);
        new Thread(started).start();
        List<String> seen = Arrays.asList(
                Legacy.name(),
                started.get(),
                CompletableFuture.supplyAsync(Legacy::name).get());
        ALL_RUNNING.await(60, TimeUnit.SECONDS);
        assertThat(seen).containsOnly(expected);
    }

    public static class Concurrent extends WithRule {
        @ClassRule
        public static final SurrogateRule OF_THE_CLASS = new SurrogateRule();

        @org.junit.Test
        public void one() throws Exception {
            name.willReturn("one");
            assertSees("one");
        }

        @org.junit.Test(timeout = 120_000)
        public void other() throws Exception {
            name.willReturn("other");
            assertSees("other");
        }
    }

    public static class WithoutRule {
        @org.junit.Test
        public void test() throws Exception {
            assertSees("real");
        }
    }

    @Test
    void parallelTestsSeeOnlyTheirOwnMocks() {
        assertPasses(3, new ParallelComputer(true, true), Concurrent.class, WithoutRule.class);
    }
}
