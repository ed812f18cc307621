package com.acme;

import static net.sf.surrogate.junit5.SurrogateAssertions.sameFieldsAs;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.Mocks;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SurrogateAssertions;
import org.junit.jupiter.api.Test;

class MockedTest {
    @Test
    void aSpyReachesAMockedConstructor(
            @MockMethodOf(type = Tariff.class, name = "current") MockMethod current,
            @MockMethodOf(type = Tariff.class, name = "<init>") MockMethod constructor) {
        current.willCallReal().expectCalls(1);
        constructor.given(100).expectCalls(1);

        assertThat(Tariff.current().cents()).isZero();
        SurrogateAssertions.assertThat(constructor)
                .within(Duration.ofSeconds(1))
                .wasCalledWith(100);

        MockMethod post = Mocks.mockMethod(MockedTest.class, "post");
        post(new Letter("Ada"));
        SurrogateAssertions.assertThat(post)
                .withArgs(sameFieldsAs(new Letter("Ada")))
                .wasCalled();
        SurrogateAssertions.assertThat(post)
                .withArgs(sameFieldsAs(new Letter("Bob")))
                .wasNeverCalled();
    }

    static void post(Letter letter) {}

    static class Letter {
        final String to;

        Letter(String to) {
            this.to = to;
        }
    }
}
