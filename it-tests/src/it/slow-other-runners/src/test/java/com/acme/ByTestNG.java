package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

public class ByTestNG extends SharedMocks {
    @Test
    public void theInheritedAnnotationIsIgnored() {
        assertThat(toss).isNull();
        assertThat(Coin.toss()).isEqualTo("real");
    }
}
