package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import net.sf.surrogate.junit5.SurrogateExtension;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

class ExtensionOrderTest {
    abstract static class Either {
        // @start region="mockito"
        @SurrogateMock
        @Mock
        Printer printer;

        @Test
        void mockitosMockStandsInForNew() {
            when(printer.print("memo")).thenReturn("printed");

            assertThat(Printer.printWithANewOne("memo")).isEqualTo("printed");
        }
        // @end
    }

    @Nested
    @ExtendWith({MockitoExtension.class, SurrogateExtension.class})
    class MockitoFirst extends Either {}

    @Nested
    @ExtendWith({SurrogateExtension.class, MockitoExtension.class})
    class SurrogateFirst extends Either {}
}
