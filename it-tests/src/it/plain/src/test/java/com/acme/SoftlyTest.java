package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** AssertJ makes its soft assertions with Byte Buddy, whose version Surrogate chooses. */
class SoftlyTest {
    @Test
    void aFailureIsCollected() {
        SoftAssertions softly = new SoftAssertions();

        softly.assertThat("EUR").isEqualTo("NOK");

        assertThat(softly.errorsCollected()).hasSize(1);
    }
}
