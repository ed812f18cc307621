package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.stream.Stream;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateExtension;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest {
    private static final SurrogateManager MANAGER = SurrogateManager.getInstance();

    static class WithField {
        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;

        void assertCleanThenDirty() {
            assertThat(name).wasNeverCalled();
            assertThat(Legacy.name()).isNull();
            name.willReturn("left over");
        }
    }

    @Nested
    class AnInheritedField extends WithField {
        @RepeatedTest(2)
        void startsCleanForEachRepetition() {
            assertCleanThenDirty();
        }

        @ParameterizedTest
        @ValueSource(ints = {1, 2})
        void startsCleanForEachArgument(
                int times, @MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
            assertCleanThenDirty();
            Legacy.greet("Ada", times);
            assertThat(greet).wasCalledTimes(1);
        }

        @Test
        void isTheSameMockAsAParameter(@MockMethodOf(type = Legacy.class, name = "name") MockMethod parameter) {
            assertThat(parameter).isSameAs(name);
        }

        @TestFactory
        Stream<DynamicTest> isSharedByDynamicTests() {
            name.willReturn("1", "2").expectCalls(2);
            return Stream.of("1", "2")
                    .map(value -> DynamicTest.dynamicTest(
                            value, () -> assertThat(Legacy.name()).isEqualTo(value)));
        }

        @Test
        void survivesTheManagersReset() throws Exception {
            MANAGER.addMockMethod(new MockMethod(Legacy.class, "id"));
            MANAGER.reset();

            assertThat(new Legacy().id()).isEqualTo("real id");
            assertCleanThenDirty();
        }

        @Test
        void refusesASecondMockByHand() {
            assertThat(MANAGER.addMockMethod(name)).isSameAs(name);
            assertThatIllegalStateException()
                    .isThrownBy(() -> MANAGER.addMockMethod(new MockMethod(Legacy.class, "name")))
                    .withMessageStartingWith("Legacy.name() already has an annotated mock in this test.");
        }

        @Nested
        class InANestedClass {
            @MockMethodOf(type = Legacy.class, name = "name")
            MockMethod again;

            @RepeatedTest(2)
            void countsToo() {
                assertThat(again).isSameAs(name);
                assertCleanThenDirty();
            }
        }
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class UnderPerClass extends WithField {
        MockMethod first;

        @BeforeAll
        void theFieldIsSetAndNotLive() {
            first = name;
            assertThat(Console.during(() -> assertThat(Legacy.name()).isEqualTo("real")))
                    .contains("Legacy.name() ran for real while UnderPerClass was being set up or torn down");
        }

        @RepeatedTest(2)
        void theFieldKeepsItsObjectAndStartsClean() {
            assertThat(name).isSameAs(first);
            assertCleanThenDirty();
        }

        @Nested
        class Inner {
            @RepeatedTest(2)
            void alsoForNestedTests() {
                assertThat(name).isSameAs(first);
                assertCleanThenDirty();
            }
        }
    }

    static class StaticField {
        @MockMethodOf(type = Legacy.class, name = "name")
        static MockMethod name;

        @BeforeAll
        static void stub() throws Exception {
            name.willReturn("1", "2").expectCalls(1);
            assertThat(Legacy.name()).isEqualTo("1");
            MANAGER.addMockMethod(new MockMethod(Legacy.class, "id"));
        }

        @RepeatedTest(2)
        void startsFromWhatBeforeAllStubbed() {
            assertThat(Legacy.name()).isEqualTo("1");
            assertThat(new Legacy().id()).isEqualTo("real id");
            name.willReturn("left over");
        }

        @Test
        void isVerified() {}

        @Nested
        class Inner {
            @BeforeAll
            static void stubAgain() {
                name.willReturn("inner");
            }

            @Test
            void startsFromItsOwnBeforeAll() {
                assertThat(Legacy.name()).isEqualTo("inner");
            }
        }

        @AfterAll
        static void isLive() {
            assertThat(Legacy.name()).isEqualTo("1");
        }
    }

    @Test
    void aStaticFieldSpansTheClassAndIsVerifiedAfterEachTest() {
        Run run = Run.of(StaticField.class);

        assertThat(run.onlyFailure()).isSameAs(run.failureOf("isVerified")).hasMessageContaining("was called 0 times");
        assertThat(run.passed()).isEqualTo(3);
        assertThat(Legacy.name()).isEqualTo("real");
    }

    static class SwallowedInBeforeAll {
        @BeforeAll
        static void call(@MockMethodOf(type = Legacy.class, name = "greet") MockMethod greet) {
            greet.expectNoCalls();
            Legacy.greetQuietly("Ada", 1);
        }

        @Test
        void test() {}
    }

    @Test
    void aFailureSwallowedInBeforeAllFailsTheClass() {
        assertThat(Run.of(SwallowedInBeforeAll.class).onlyFailure()).hasMessageContaining("expected no calls");
    }

    static class LiveThroughout {
        @BeforeEach
        void theTestsParameterIsLiveAlready() {
            assertThat(Legacy.name()).isNull();
        }

        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            name.expectCalls(2);
            Legacy.log("seen by the parameter of a later method");
        }

        @AfterEach
        void verificationComesLater(@MockMethodOf(type = Legacy.class, name = "log") MockMethod log) {
            assertThat(Legacy.name()).isNull();
            assertThat(log).wasCalledTimes(1);
        }
    }

    @Test
    void parametersAreLiveFromBeforeEachToAfterEach() {
        Run.of(LiveThroughout.class).assertPasses(1);
    }

    @ExtendWith(SurrogateExtension.class)
    static class FromTheConstructor {
        final MockMethod id = MANAGER.addMockMethod(new MockMethod(Legacy.class, "id"));

        FromTheConstructor(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) throws Exception {
            name.willReturn("1", "2");
            id.willReturn("mock").expectCalls(1);
        }

        @RepeatedTest(2)
        void test() {
            assertThat(Legacy.name()).isEqualTo("1");
            assertThat(new Legacy().id()).isEqualTo("mock");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class FromOneConstructor extends FromTheConstructor {
        FromOneConstructor(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) throws Exception {
            super(name);
        }
    }

    @Test
    void aTestStartsWithWhatItsConstructorAdded() {
        Run.of(FromTheConstructor.class, FromOneConstructor.class).assertPasses(4);
        assertThat(new Legacy().id()).isEqualTo("real id");
    }

    static class Caller {
        static String call() {
            return Legacy.name();
        }
    }

    static class EarlyCall extends WithField {
        final String early = Caller.call();

        @Test
        void test() {
            assertThat(early).isEqualTo("real");
        }
    }

    @Test
    void aFieldInitialiserThatReachesAMockedMemberGetsAWarning() {
        assertThat(Console.during(() -> Run.of(EarlyCall.class).assertPasses(1)))
                .contains("Legacy.name() ran for real while EarlyCall was being constructed")
                .containsPattern("Move that line to a @BeforeEach method.\\s+reached at .*EarlyCall.<init>");
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class StubbedTooSoon extends WithField {
        @BeforeAll
        void stub() {
            name.willReturn("dropped");
        }

        @Test
        void test() {
            assertCleanThenDirty();
        }
    }

    @Test
    void stubbingAnInstanceFieldInBeforeAllGetsAWarning() {
        assertThat(Console.during(() -> Run.of(StubbedTooSoon.class).assertPasses(1)))
                .contains("Make the field static, or stub it in @BeforeEach.");
    }
}
