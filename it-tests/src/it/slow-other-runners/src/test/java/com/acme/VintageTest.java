package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.Test;

public class VintageTest extends SharedMocks {
    @Test
    public void theInheritedAnnotationIsIgnored() {
        assertThat(toss).isNull();
        assertThat(Coin.toss()).isEqualTo("real");
    }
}
