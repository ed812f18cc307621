package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SuppressStaticInit;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens around and between the tests of a class. */
class ClassLifeTest {
    static class WithStaticMock {
        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;
    }

    static class ExpectsAtTheEnd extends WithStaticMock {
        @BeforeAll
        static void expectOfEachTest() {
            name.expectAtLeast(1);
        }

        @Test
        void test() {
            Legacy.name();
        }

        @AfterAll
        static void expect() {
            name.expectCalls(3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatAfterAllExpectsIsVerified(Driver driver) {
        Run run = driver.run(ExpectsAtTheEnd.class);

        assertThat(run.passed()).isEqualTo(1);
        assertThat(run.onlyFailure()).hasMessageStartingWith("Legacy.name() was called 0 times; expected 3 times.");
    }

    static class AllDisabled extends WithStaticMock {
        @BeforeAll
        static void expectOfEachTest() {
            name.expectCalls(1);
        }

        @Test
        @Disabled("so that no test takes the expectation over")
        void test() {}
    }

    @ParameterizedTest
    @EnumSource
    void whatBeforeAllExpectsIsForTheTestsToMeet(Driver driver) {
        driver.run(AllDisabled.class).assertPasses(0);
    }

    static class WithFactories extends WithStaticMock {
        @BeforeAll
        static void stub() {
            name.willReturn("class");
        }

        static Stream<String> made(@MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
            id.willReturn("class").expectCalls(1);
            List<String> values = Arrays.asList(Legacy.name(), new Legacy().id());
            name.willReturn("factory");
            return values.stream();
        }

        @ParameterizedTest
        @MethodSource("made")
        void one(String made) {
            assertThat(Arrays.asList(made, Legacy.name(), new Legacy().id()))
                    .containsExactly("class", "factory", "real id");
        }

        @ParameterizedTest
        @MethodSource("made")
        void other(String made) {
            one(made);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anArgumentFactoryHasTheStaticMocksAndItsOwn(Driver driver) {
        driver.run(WithFactories.class).assertPasses(4);
    }

    @Surrogate
    static class FactoryTooEarly {
        static Stream<String> made() {
            return Stream.of(Legacy.name());
        }

        @ParameterizedTest
        @MethodSource("made")
        void test(String made, @MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            assertThat(made).isEqualTo("real");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFactoryThatReachesItsTestsMockGetsAWarning(Driver driver) {
        assertThat(Console.during(() -> driver.run(FactoryTooEarly.class).assertPasses(1)))
                .containsPattern("(?s)Legacy.name\\(\\) ran for real .*called at .*FactoryTooEarly.made\\(");
    }

    @ParameterizedClass
    @ValueSource(strings = {"a", "b"})
    static class Parameterised {
        @MockMethodOf(type = Legacy.class, name = "show")
        static MockMethod show;

        final String value;

        Parameterised(String value, @MockMethodOf(type = Legacy.class, name = "id") MockMethod id) {
            this.value = value;
            id.willReturn(value);
            assertThat(new Legacy().id()).isEqualTo(value);
        }

        @BeforeParameterizedClassInvocation
        static void stub(String value) {
            show.given(value).willReturn("mock " + value).expectCalls(1);
        }

        @RepeatedTest(2)
        void test() {
            assertThat(Legacy.show(value)).isEqualTo("mock " + value);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachSetOfAClasssArgumentsHasItsOwnStubs(Driver driver) {
        driver.run(Parameterised.class).assertPasses(4);
    }

    @Surrogate
    static class Enclosing {
        Enclosing() throws Exception {
            SurrogateManager.getInstance()
                    .addMockMethod(new MockMethod(Legacy.class, "name"))
                    .willReturn("outer");
        }

        @Nested
        class Inner {
            final String early = Legacy.name();

            @RepeatedTest(2)
            void test() {
                assertThat(Arrays.asList(early, Legacy.name())).containsOnly("outer");
            }
        }

        @Nested
        @TestInstance(TestInstance.Lifecycle.PER_CLASS)
        class OneInner extends Inner {}
    }

    @ParameterizedTest
    @CsvSource({"TEST_KIT, default", "TEST_KIT, test_method", "LAUNCHER, default", "LAUNCHER, test_method"})
    void aNestedTestHasWhatTheEnclosingConstructorAdded(Driver driver, String contextScope) {
        String key = "junit.jupiter.extensions.testinstantiation.extensioncontextscope.default";

        driver.run(mapOf(key, contextScope), Enclosing.class).assertPasses(4);
    }

    static class Initialised extends WithStaticMock {
        @MockMethodOf(type = Legacy.class, name = "show")
        static MockMethod show;

        static final String EARLY = Legacy.show(1);

        @Test
        void test() {
            assertThat(EARLY).isEqualTo("real");
        }
    }

    @Test
    void aStaticInitialiserThatReachesAMockedMemberGetsAWarning() {
        assertThat(Console.during(() -> Run.of(Initialised.class).assertPasses(1)))
                .contains("Legacy.show(Object) ran for real while Initialised was being initialised, before its mocks"
                        + " are live. Move that line to a @BeforeAll method.");
    }

    static class Maker {
        static Random make() {
            return new Random();
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class ObjectTooEarly {
        @SurrogateMock
        Random dice = new Random();

        @BeforeAll
        void make() {
            assertThat(Maker.make()).isNotSameAs(dice);
        }

        @Test
        void test() {
            assertThat(Maker.make()).isSameAs(dice);
        }
    }

    @Test
    void soDoesABeforeAllThatAnInstancesMockObjectCannotServe() {
        assertThat(Console.during(() -> Run.of(ObjectTooEarly.class).assertPasses(1)))
                .containsPattern("(?s)new Random\\(\\) ran for real .*called at .*Maker.make\\(");
    }

    static class OfBase {
        static String state = "initialised";
    }

    static class OfPolicy {
        static String state = "initialised";
    }

    static class OfHeir {
        static String state = "initialised";
    }

    @SuppressStaticInit(OfPolicy.class)
    interface Policy {}

    @SuppressStaticInit(OfBase.class)
    abstract static class Base {}

    @SuppressStaticInit(OfHeir.class)
    static class Heir extends Base implements Policy {
        @Test
        void test() {
            assertThat(Stream.of(OfBase.state, OfPolicy.state, OfHeir.state)).containsOnlyNulls();
        }
    }

    @Test
    void theSuppressionsOfAllSupertypesAddUp() {
        Run.of(Heir.class).assertPasses(1);
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class Retaining extends WithStaticMock {
        @MockMethodOf(type = Legacy.class, name = "show")
        MockMethod show;

        WeakReference<Object> argument;

        @Test
        void test() {
            Object passed = new Object();
            argument = new WeakReference<>(passed);
            name.willAnswer(call -> passed.toString());
            Legacy.show(passed);
        }

        @AfterAll
        void isCollected() {
            for (int attempt = 0; attempt < 20 && argument.get() != null; attempt++) {
                System.gc();
            }
            assertThat(argument.get()).isNull();
        }
    }

    @Test
    void sharedMocksKeepNothingOfAFinishedTest() {
        Run.of(Retaining.class).assertPasses(1);
    }
}
