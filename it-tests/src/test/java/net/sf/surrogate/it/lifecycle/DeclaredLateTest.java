package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A mock that is declared while its test or class runs, which is how a parameter gets its mock. */
class DeclaredLateTest {
    private static MockMethod declareName() {
        return Mocks.mockMethod(Legacy.class, "name");
    }

    @Surrogate
    static class InATest {
        @RepeatedTest(2)
        void isLiveAtOnceAndSurvivesTheManagersReset() {
            assertThatIllegalStateException()
                    .isThrownBy(() -> assertThatCall(Legacy::name))
                    .withMessageStartingWith("This test has no mock of Legacy.name()");

            MockMethod name = declareName();
            SurrogateManager.getInstance().reset();

            assertThat(Legacy.name()).isNull();
            assertThat(declareName()).isSameAs(name);
        }

        @Test
        void isTheAnnotatedOne(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            assertThat(declareName()).isSameAs(name);
        }

        @Test
        void isVerified() {
            declareName().expectCalls(1);
        }
    }

    @Test
    void inATestItIsLikeAnAnnotatedOne() {
        Run run = Run.of(InATest.class);

        assertThat(run.onlyFailure()).isSameAs(run.failureOf("isVerified")).hasMessageContaining("was called 0 times");
    }

    @Surrogate
    static class InBeforeAll {
        @BeforeAll
        static void stub() {
            declareName().willReturn("1", "2").expectCalls(1);
        }

        @RepeatedTest(2)
        void test() {
            assertThat(Legacy.name()).isEqualTo("1");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    static class AlsoInAField extends InBeforeAll {
        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;
    }

    @Test
    void inBeforeAllItIsLikeAStaticField() {
        Run.of(InBeforeAll.class, AlsoInAField.class).assertPasses(4);

        assertThat(Run.inParallel(InBeforeAll.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure)
                        .hasMessageStartingWith("The class's mock of Legacy.name(): All tests of the class share it"));
    }

    @Test
    void outsideSuchATestItIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(DeclaredLateTest::declareName)
                .withMessageContaining(
                        "Annotate the test class with @Surrogate, or in JUnit 4 give it a SurrogateRule.");
    }
}
