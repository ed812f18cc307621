package com.acme.shop;

import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCallsOn;

import net.sf.surrogate.junit5.MockObject;
import org.junit.jupiter.api.Test;

class MockObjectsExampleTest {
    // @start region="mock-object"
    @MockObject
    Terminal terminal;

    @Test
    void chargesOnce() {
        whenCalled(() -> terminal.charge(1_500)).willReturn("approved");

        assertThat(terminal.charge(1_500)).isEqualTo("approved");
        assertThatCall(() -> terminal.charge(1_500)).wasCalledTimes(1);
        assertThatCallsOn(terminal).hadNoOtherCalls();
    }
    // @end
}
