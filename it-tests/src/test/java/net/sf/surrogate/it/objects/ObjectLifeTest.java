package net.sf.surrogate.it.objects;

import static net.sf.surrogate.core.Mocks.mockObject;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCallsOn;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntSupplier;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.Surrogate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** How long a mock object lives, and whose it is. */
class ObjectLifeTest {
    static final class Lamp {
        String state() {
            return "real";
        }
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Outlasting {
        static Legacy kept;
        static Lamp keptLamp;

        @Test
        void first(@MockObject Legacy legacy, @MockObject Lamp lamp) {
            whenCalled(() -> legacy.id()).willReturn("stub");
            kept = legacy;
            keptLamp = lamp;
        }

        @Test
        @Surrogate
        void second() {
            assertThat(Arrays.asList(kept.id(), keptLamp.state())).containsOnlyNulls();
            assertThatThrownBy(() -> whenCalled(() -> kept.id()))
                    .hasMessageContaining("belongs to a test that is not running");
            throw new AssertionError("own");
        }
    }

    @Test
    void oneThatOutlastsItsTestDoesNothingAndIsNamed() {
        assertThat(Run.of(Outlasting.class).onlyFailure())
                .hasMessage("own")
                .hasStackTraceContaining("was called, which belongs to an earlier test");
        assertThat(Outlasting.keptLamp.state()).isNull();
    }

    static class Expecting {
        @Test
        void unmet(@MockObject Legacy legacy) {
            whenCalled(() -> legacy.id()).expectCalls(1);
        }
    }

    @Test
    void itIsVerified() {
        assertThat(Run.of(Expecting.class).onlyFailure())
                .hasMessageContainingAll("Legacy.id() was called 0 times on <mock Legacy", "expected 1 time");
    }

    static class OfTheClass {
        @MockObject
        static IntSupplier supplier;

        @MockObject
        static Legacy legacy;

        @BeforeAll
        static void stub() {
            whenCalled(() -> supplier.getAsInt()).willReturn(1, 2).expectCalls(1);
        }

        @RepeatedTest(2)
        void startsFromTheSetUp() {
            assertThat(supplier.getAsInt()).isOne();
            assertThat(legacy.id()).isNull();
            whenCalled(() -> legacy.id()).willReturn("stub");
            assertThatCallsOn(legacy).wasCalledTimes(1);
        }
    }

    @Test
    void aStaticOneStartsEachTestAsTheSetUpLeftItAndIsNotSharedByConcurrentTests() {
        Run.of(OfTheClass.class).assertPasses(2);
        assertThat(Run.inParallel(OfTheClass.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure).hasMessageContaining("All tests of the class share it"));
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    @Surrogate
    static class OneInstance {
        final IntSupplier made = mockObject(IntSupplier.class);

        @MockObject
        Legacy legacy;

        Legacy captured;

        @BeforeAll
        void capture() {
            captured = legacy;
        }

        @RepeatedTest(2)
        void keepsTheObjectAndForgetsItsStubs() {
            assertThat(captured.id()).isNull();
            assertThat(made.getAsInt()).isZero();
            whenCalled(() -> legacy.id()).willReturn("stub");
            whenCalled(() -> made.getAsInt()).willReturn(1);
            assertThat(captured.id()).isEqualTo("stub");
            assertThat(made.getAsInt()).isOne();
        }
    }

    @Test
    void testsThatShareAnInstanceShareItsObjects() {
        Run.of(OneInstance.class).assertPasses(2);
    }

    static class OnAnyThread {
        @RepeatedTest(4)
        void answers(@MockObject Connection connection) throws SQLException {
            whenCalled(() -> connection.createStatement().getMaxRows()).willReturn(1);
            ForkJoinTask<Integer> task =
                    ForkJoinTask.adapt(() -> connection.createStatement().getMaxRows());
            assertThat(task.fork().join()).isOne();
            assertThatCall(() -> connection.createStatement()).wasCalledTimes(1);
        }
    }

    @Test
    void itsOwnStubsHoldOnAThreadWhoseTestIsNotKnown() {
        Run.inParallel(OnAnyThread.class).assertPasses(4);
    }

    @Test
    void outsideATestItIsRefused() {
        assertThatThrownBy(() -> mockObject(Legacy.class)).hasMessageContaining("put @MockObject on the field");
    }
}
