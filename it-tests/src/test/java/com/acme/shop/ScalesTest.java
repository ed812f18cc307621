package com.acme.shop;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class ScalesTest {
    // @start region="native"
    @MockMethodOf(type = System.class, name = "loadLibrary")
    MockMethod loadLibrary;

    @MockMethodOf(type = Scales.class, name = "grams")
    MockMethod grams;

    @Test
    void weighsWithoutTheNativeLibrary() {
        grams.willReturn(250);

        assertThat(Scales.display()).isEqualTo("250 g");
        assertThat(loadLibrary).wasCalledWith("acme-scales");
    }
    // @end
}
