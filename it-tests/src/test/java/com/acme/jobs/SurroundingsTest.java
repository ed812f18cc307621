package com.acme.jobs;

import static net.sf.surrogate.core.Mocks.mockEnv;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import net.sf.surrogate.junit5.MockEnv;
import net.sf.surrogate.junit5.NoRealIo;
import org.junit.jupiter.api.Test;

class SurroundingsTest {
    // @start region="no-real-io"
    @Test
    @NoRealIo(allowHosts = "localhost")
    void removesTheReport() {
        whenCalled(() -> new File("old.csv").delete()).willReturn(true); // without this line, the test fails

        assertThat(NightlyJob.removeReport("old.csv")).isTrue();
    }
    // @end

    // @start region="mock-env"
    @Test
    @MockEnv(value = "STAGE=production", unset = "HTTP_PROXY")
    void readsTheStage() {
        assertThat(NightlyJob.isProduction()).isTrue();

        mockEnv("STAGE", "qa");
        assertThat(NightlyJob.isProduction()).isFalse();
    }
    // @end
}
