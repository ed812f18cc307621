package com.acme.jobs;

import static net.sf.surrogate.core.Args.anyValue;
import static net.sf.surrogate.core.Mocks.whenCalled;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCall;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThatCallsOn;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import net.sf.surrogate.junit5.MockObject;
import net.sf.surrogate.junit5.Surrogate;
import net.sf.surrogate.junit5.SurrogateMock;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@Surrogate
class GatewaysTest {
    @Nested
    class Jdbc {
        // @start region="jdbc"
        @SurrogateMock(returnedBy = DriverManager.class)
        @MockObject
        Connection connection;

        @Test
        void listsTheRows() throws SQLException {
            whenCalled(() -> connection
                            .prepareStatement(anyValue(String.class))
                            .executeQuery()
                            .next())
                    .willReturn(true, true, false);
            whenCalled(() -> connection
                            .prepareStatement(anyValue(String.class))
                            .executeQuery()
                            .getString("item"))
                    .willReturn("tea", "milk");

            assertThat(Gateways.itemsOf(7)).containsExactly("tea", "milk");
            assertThatCall(() ->
                            connection.prepareStatement(anyValue(String.class)).setInt(1, 7))
                    .wasCalled();
            assertThatCall(() -> connection.close()).wasCalledTimes(1);
        }
        // @end
    }

    // @start region="http"
    @Test
    void isDownWhileTheServiceIsBusy(@MockObject HttpURLConnection http) throws IOException {
        whenCalled(() -> anyValue(URL.class).openConnection()).willReturn(http);
        whenCalled(() -> http.getResponseCode()).willReturn(503);

        assertThat(Gateways.isUp()).isFalse();
        assertThatCall(() -> http.setRequestMethod("HEAD"))
                .wasCalledBefore(assertThatCall(() -> http.getResponseCode()));
        assertThatCall(() -> http.getResponseCode()).wasCalledTimes(1);
        assertThatCallsOn(http).hadNoOtherCalls();
    }
    // @end

    @Nested
    class Processes {
        // @start region="process"
        @SurrogateMock(returnedBy = {ProcessBuilder.class, Runtime.class})
        @MockObject
        Process process;

        @Test
        void reportsAFailedArchive() throws Exception {
            whenCalled(() -> process.waitFor()).willReturn(1);

            assertThat(Gateways.archive("reports")).isFalse();
        }
        // @end
    }
}
