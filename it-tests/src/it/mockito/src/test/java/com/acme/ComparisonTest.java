package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mockStatic;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

/** What the README says of mockStatic. */
class ComparisonTest {
    @Test
    void itRefusesSystemAndThread() {
        assertThatThrownBy(() -> mockStatic(System.class)).hasMessageContaining("not possible");
        assertThatThrownBy(() -> mockStatic(Thread.class)).hasMessageContaining("not possible");
    }

    @Test
    void itIsInvisibleToOtherThreads() {
        try (MockedStatic<Printer> statics = mockStatic(Printer.class)) {
            statics.when(Printer::model).thenReturn("mocked");

            assertThat(Printer.model()).isEqualTo("mocked");
            assertThat(CompletableFuture.supplyAsync(Printer::model).join()).isEqualTo("real");
        }
    }
}
