package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

class UnmockedTest {
    @Test
    void theProjectKeepsItsOwnAsmAndItsRealCode() {
        assertThat(ClassReader.class.getPackage().getImplementationVersion()).isEqualTo("5.0.4");
        assertThat(Tariff.current().cents()).isEqualTo(100);
    }
}
