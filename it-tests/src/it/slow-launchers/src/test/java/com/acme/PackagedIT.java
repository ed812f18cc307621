package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackagedIT extends FirstTest {
    @Test
    void runsAgainstTheJar() {
        assertThat(Die.class.getProtectionDomain().getCodeSource().getLocation().getPath())
                .endsWith(".jar");
    }
}
