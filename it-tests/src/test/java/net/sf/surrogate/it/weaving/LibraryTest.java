package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import net.sf.surrogate.core.MockClock;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.MockTime;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.time.StopWatch;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
    @Test
    void aLibrarysMethodIsMockedEvenWhereTheLibraryCallsIt(
            @MockMethodOf(type = StringUtils.class, name = "isBlank") MockMethod isBlank) {
        isBlank.willReturn(true);

        assertThat(StringUtils.isNotBlank("text")).isFalse();
    }

    static class EnvironmentOfTheLibrary {
        @Test
        void test(@MockMethodOf(type = System.class, name = "getenv", params = String.class) MockMethod getenv) {
            getenv.given("NO_SUCH_VARIABLE").willReturn("mock");

            assertThat(SystemUtils.getEnvironmentVariable("NO_SUCH_VARIABLE", "real"))
                    .isEqualTo(System.getProperty("expected"));
        }

        @Test
        void time(@MockTime MockClock clock) {
            StopWatch watch = StopWatch.createStarted();
            clock.advance(Duration.ofDays(1));

            assertThat(watch.getTime(TimeUnit.DAYS) == 1 ? "mock" : "real").isEqualTo(System.getProperty("expected"));
        }
    }

    @ParameterizedTest
    @CsvSource({"org.other, real", "org.apache.commons.lang3..*, mock"})
    void itsOwnJdkCallsAreMockedOnlyWhenIncluded(String include, String expected, @TempDir Path folder) {
        Jvm jvm = new Jvm(folder).options("-Dsurrogate.weave.include=" + include, "-Dexpected=" + expected);

        assertThat(jvm.run(EnvironmentOfTheLibrary.class)).isEqualToIgnoringNewLines("passed=2 failed=0");
    }

    static class FailsWithAMockOfTheJdk {
        @MockMethodOf(type = System.class, name = "getProperty", params = String.class)
        MockMethod property;

        @Test
        void inTheLibrary() {
            property.willReturn("mock");

            assertThat(SystemUtils.getUserName()).isEqualTo("mock");
        }

        @Test
        void inTheProject() {
            property.willReturn("other");

            assertThat(System.getProperty("no.such.property")).isEqualTo("mock");
        }

        @Test
        void onItsCount() {
            property.expectCalls(1);
        }

        @Test
        void aborted() {
            Assumptions.abort();
        }
    }

    @Test
    void aTestThatFailsWhileItsMockOfTheJdkWasNeverReachedIsToldOfTheSetting() {
        Run run = Run.of(FailsWithAMockOfTheJdk.class);

        for (String test : Arrays.asList("inTheLibrary", "onItsCount")) {
            assertThat(run.failureOf(test).getSuppressed())
                    .extracting(Throwable::getMessage)
                    .containsExactly(
                            "No call reached the mock of System.getProperty(String). A JDK member or a constructor is mocked where the"
                                    + " project calls it. If the call is in a library, or in a jar that was taken for one, add its"
                                    + " package to surrogate.weave.include.");
        }
        assertThat(run.failureOf("inTheProject")).hasNoSuppressedExceptions();
        assertThat(run.failureOf("aborted")).hasNoSuppressedExceptions();
    }
}
