package net.sf.surrogate.it.written;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import net.sf.surrogate.junit5.MockMethodAssert;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

/**
 * Checks one call that is both made and written: it is matched exactly, or its line is refused.
 *
 * @param isPlain whether the line must not be refused
 * @param near a call that differs in a value, and so must not match; null if there is none
 */
public record Law(boolean isPlain, Supplier<Object> made, Supplier<Object> near, Supplier<MockMethodAssert> assertion) {

    /** Checks the stub, and then the assertion. Returns false if the stub was refused. */
    public boolean holdsFor(Runnable stub, Object result) {
        World.RAN.clear();
        boolean accepted = isAccepted(stub);
        assertThat(World.RAN).as("real calls while stubbing").isEmpty();
        if (accepted) {
            assertion.get().wasNeverCalled();
            if (near != null) {
                assertThat(near.get()).as("the result of another call").isNotEqualTo(result);
            }
            World.RAN.clear();
            assertThat(made.get()).isEqualTo(result);
            assertThatThrownBy(() -> assertion.get().wasNeverCalled()).isInstanceOf(AssertionError.class);
            assertion.get().wasCalledTimes(1);
            assertThat(World.RAN).as("real calls of a stubbed member").isEmpty();
        }
        return accepted;
    }

    /** Checks the assertion alone, which is refused where the test's mocks cannot have recorded the call. */
    public void holdsWithoutAStub() {
        Object unused = made.get();
        World.RAN.clear();
        assertThatThrownBy(() -> assertion.get().wasNeverCalled())
                .satisfiesAnyOf(
                        failure -> assertThat(failure).isInstanceOf(AssertionError.class),
                        failure -> assertThat(failure).isInstanceOf(IllegalArgumentException.class),
                        failure -> assertThat(failure).hasMessageStartingWith("This test has no mock of"));
        assertThat(World.RAN).as("real calls while asserting").isEmpty();
        Mockito.validateMockitoUsage();
    }

    public static void assertCaptured(ArgumentCaptor<String> captor, String value) {
        assertThat(captor.getAllValues()).containsOnly(value);
    }

    private boolean isAccepted(Runnable stub) {
        try {
            stub.run();
            return true;
        } catch (IllegalArgumentException refused) {
            if (isPlain) {
                throw refused;
            }
            return false;
        } finally {
            Mockito.validateMockitoUsage();
        }
    }
}
