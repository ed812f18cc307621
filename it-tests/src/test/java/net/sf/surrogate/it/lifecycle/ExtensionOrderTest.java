package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateExtension;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mocks are live from the first callback to the last, whatever else is registered, and in whichever order. */
class ExtensionOrderTest {
    private static final List<String> SEEN = new CopyOnWriteArrayList<>();

    @BeforeEach
    void forget() {
        SEEN.clear();
    }

    @AfterEach
    void nothingIsLeftLive() {
        assertThat(Arrays.asList(Legacy.name(), new Legacy().id())).containsExactly("real", "real id");
    }

    private static void look(String moment) {
        SEEN.add(moment + "=" + Legacy.name());
    }

    static class Looking
            implements BeforeAllCallback,
                    TestInstancePostProcessor,
                    BeforeEachCallback,
                    AfterEachCallback,
                    AfterAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            look("beforeAll");
        }

        @Override
        public void postProcessTestInstance(Object instance, ExtensionContext context) {
            look("instance");
        }

        @Override
        public void beforeEach(ExtensionContext context) {
            look("beforeEach");
            context.getStore(ExtensionContext.Namespace.GLOBAL).put("key", (AutoCloseable) () -> look("store"));
        }

        @Override
        public void afterEach(ExtensionContext context) {
            look("afterEach");
        }

        @Override
        public void afterAll(ExtensionContext context) {
            look("afterAll");
        }
    }

    @ExtendWith(Looking.class)
    static class WithStaticMock {
        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @AutoClose
        static AutoCloseable resource = () -> look("close");

        @BeforeAll
        static void stub() {
            name.willReturn("class");
        }

        @Test
        void test() {
            name.willReturn("test").expectCalls(3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEarlierExtensionSeesStaticMocksAndItsLastCallsCount(Driver driver) {
        driver.run(WithStaticMock.class).assertPasses(1);

        assertThat(SEEN)
                .containsExactly(
                        "beforeAll=null",
                        "instance=class",
                        "beforeEach=class",
                        "afterEach=test",
                        "store=test",
                        "afterAll=class",
                        "close=class");
    }

    @ExtendWith(Looking.class)
    static class WithInstanceMock {
        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;

        @Test
        void test() {
            name.willReturn("test");
        }
    }

    @ParameterizedTest
    @EnumSource
    void itSeesATestsMocksAndIsWarnedWhereTheyCannotBeLive(Driver driver) {
        assertThat(Console.during(() -> driver.run(WithInstanceMock.class).assertPasses(1)))
                .containsOnlyOnce("WARNING")
                .contains("Legacy.name() ran for real while WithInstanceMock was being set up or torn down, when only"
                        + " its static mocks are live. Declare the mock in a static field")
                .containsPattern("called at .*ExtensionOrderTest.look\\(");
        assertThat(SEEN)
                .containsExactly(
                        "beforeAll=real",
                        "instance=real",
                        "beforeEach=null",
                        "afterEach=test",
                        "store=test",
                        "afterAll=real");
    }

    static class Adding implements BeforeEachCallback {
        @Override
        public void beforeEach(ExtensionContext context) throws Exception {
            SurrogateManager.getInstance()
                    .addMockMethod(new MockMethod(Legacy.class, "id"))
                    .expectCalls(1);
        }
    }

    @ExtendWith(Adding.class)
    @Surrogate
    static class WithAddedMock {
        @Test
        void calls() {
            assertThat(new Legacy().id()).isNull();
        }

        @Test
        void neverCalls() {}
    }

    @ParameterizedTest
    @EnumSource
    void whatAnEarlierExtensionAddsIsTheTests(Driver driver) {
        Run run = driver.run(WithAddedMock.class);

        assertThat(run.onlyFailure()).isSameAs(run.failureOf("neverCalls")).hasMessageContaining("was called 0 times");
    }

    @Surrogate
    static class Twice {
        @RegisterExtension
        static SurrogateExtension again = new SurrogateExtension();

        Twice(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
            id.willReturn("mock").expectCalls(1);
        }

        @RepeatedTest(2)
        void test(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            name.willReturn("mock");
            assertThat(Arrays.asList(Legacy.name(), new Legacy().id())).containsOnly("mock");
        }
    }

    @ParameterizedTest
    @EnumSource
    void registeringTwiceChangesNothing(Driver driver) {
        driver.run(Twice.class).assertPasses(2);
    }

    static class Disabling implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            look("condition");
            return ConditionEvaluationResult.disabled("always");
        }
    }

    @Surrogate
    static class SkippedLater {
        SkippedLater() throws Exception {
            SurrogateManager.getInstance()
                    .addMockMethod(new MockMethod(Legacy.class, "id"))
                    .expectCalls(1);
        }

        @Test
        @ExtendWith(Disabling.class)
        void test(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {}
    }

    @ParameterizedTest
    @EnumSource
    void aTestThatALaterConditionSkipsIsNotVerified(Driver driver) {
        driver.run(SkippedLater.class).assertPasses(0);
    }

    @Test
    void underALauncherNoConditionSeesTheTestsMocks() {
        Driver.LAUNCHER.run(SkippedLater.class);

        assertThat(SEEN).containsExactly("condition=real");
    }

    @ParameterizedTest
    @EnumSource
    void mocksWorkWithAllConditionsDeactivated(Driver driver) {
        driver.run(mapOf("junit.jupiter.conditions.deactivate", "*"), Twice.class)
                .assertPasses(2);
    }

    static class Failing implements BeforeEachCallback {
        @Override
        public void beforeEach(ExtensionContext context) {
            Legacy.log("early");
        }
    }

    @ExtendWith(Failing.class)
    static class Misspelt {
        @MockMethodOf(type = Legacy.class, name = "lgo")
        MockMethod log;

        @Test
        void test() {}
    }

    @ParameterizedTest
    @EnumSource
    void aBadDeclarationIsToldAlsoWhenAnEarlierExtensionFailsOverIt(Driver driver) {
        assertThat(driver.run(Misspelt.class).onlyFailure())
                .hasMessage("real log of early")
                .hasStackTraceContaining("has no method named \"lgo\"");
    }
}
