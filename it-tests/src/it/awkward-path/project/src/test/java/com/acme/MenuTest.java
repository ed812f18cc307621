package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;

class MenuTest {
    @Test
    void thePathAndTheSettingsFileDoNoHarm(@MockMethodOf(type = Math.class, name = "random") MockMethod random) {
        random.willReturn(0.5);
        SurrogateManager.getInstance().addMock("!");

        assertThat(Path.of("").toAbsolutePath().toString()).endsWith("café crème");
        assertThat(Menu.special()).isEqualTo("dish 0.5!");
    }
}
