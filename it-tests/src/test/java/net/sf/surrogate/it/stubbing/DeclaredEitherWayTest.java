package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.core.Mocks.mockMethod;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.sf.surrogate.core.MockGroup;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockAllOf;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** {@code mockMethod} gives the mock that {@code @MockMethodOf} gives. */
class DeclaredEitherWayTest {
    static class Till {
        static int opening() {
            return 42;
        }

        int put(int cents) {
            return cents;
        }
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class BesideAGroupOfOneObject {
        @MockAllOf(type = Till.class)
        static MockGroup tills;

        private static void assertIsMocked() {
            assertThat(Till.opening()).isZero();
            assertThatThrownBy(() -> assertThat(tills).hadNoOtherCalls())
                    .hasMessageStartingWith("Till.opening() had 1");
        }

        @Test
        void annotated(@MockMethodOf(type = Till.class, name = "opening") MockMethod opening) {
            tills.onlyOn(new Till());
            assertIsMocked();
        }

        @Test
        void calledAfterTheLimit() {
            tills.onlyOn(new Till());
            mockMethod(Till.class, "opening");
            assertIsMocked();
        }

        @Test
        void calledBeforeTheLimit() {
            mockMethod(Till.class, "opening");
            tills.onlyOn(new Till());
            assertIsMocked();
        }

        @Test
        void thenNotDeclared() {
            tills.onlyOn(new Till());

            assertThat(Till.opening()).isEqualTo(42);
            assertThat(tills).hadNoOtherCalls();
        }
    }

    @Test
    void aStaticMethodStaysMockedBesideAGroupOfOneObjectForThatTestAlone() {
        Run.of(BesideAGroupOfOneObject.class).assertPasses(4);
    }

    @Surrogate
    static class Unreached {
        @Test
        void annotated(@MockMethodOf(type = System.class, name = "lineSeparator") MockMethod separator) {
            throw new AssertionError("failed");
        }

        @Test
        void called() {
            mockMethod(System.class, "lineSeparator");
            throw new AssertionError("failed");
        }
    }

    @Test
    void aFailureMentionsAMockOfTheJdkThatNoCallReached() {
        assertThat(Run.of(Unreached.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure.getSuppressed()[0])
                        .hasMessageStartingWith("No call reached the mock of System.lineSeparator()."));
    }
}
