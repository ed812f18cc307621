package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

/** What a constructor does before JUnit 5.10 has noticed the extension. The build's script looks for the warning. */
class EarlyTest {
    @MockMethodOf(type = System.class, name = "currentTimeMillis")
    MockMethod clock;

    private final long installed = Meter.installedAt();

    EarlyTest() throws NoSuchMethodException {
        SurrogateManager.getInstance()
                .addMockMethod(new MockMethod(Meter.class, "reading"))
                .expectCalls(1);
    }

    @RepeatedTest(4)
    void theInitialiserRanRealCode() {
        assertThat(installed).isPositive();
        assertThat(Meter.reading()).isZero();
    }

    @Test
    @Disabled("its instance is constructed all the same")
    void skipped() {}

    @AfterAll
    static void theSkippedTestsMockIsGone() {
        assertThat(Meter.reading()).isEqualTo(-1);
    }
}
