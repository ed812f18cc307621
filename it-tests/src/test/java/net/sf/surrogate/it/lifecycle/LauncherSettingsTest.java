package net.sf.surrogate.it.lifecycle;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Console;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.it.kit.Run.Driver;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LauncherSettingsTest {
    static class UnusedStub {
        @Test
        void test(@MockMethodOf(type = Legacy.class, name = "name") MockMethod name) {
            name.willReturn("unused");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aParameterCountsForItsOwnRunOnly(Driver driver) {
        assertThat(driver.run(mapOf("surrogate.strict", " TRUE\u00a0"), UnusedStub.class)
                        .onlyFailure())
                .hasMessageStartingWith("Strict mode: the stub of Legacy.name()");
        driver.run(UnusedStub.class).assertPasses(1);
    }

    static class Plain {
        @Test
        void test() {}
    }

    @ParameterizedTest
    @EnumSource
    void aBadValueFailsOnlyTheTestsThatUseSurrogate(Driver driver) {
        Run run = driver.run(mapOf("surrogate.debug", "yes"), UnusedStub.class, Plain.class);

        assertThat(run.onlyFailure()).hasMessage("surrogate.debug is \"yes\". Set it to true or false.");
        assertThat(run.passed()).isEqualTo(1);
        driver.run(UnusedStub.class).assertPasses(1);
    }

    @Test
    void anUnknownParameterGetsAWarning() {
        assertThat(Console.during(() -> Driver.LAUNCHER.run(mapOf("surrogate.stritc", "true"), UnusedStub.class)))
                .containsOnlyOnce(
                        "surrogate.stritc is not a setting, and is ignored. Did you mean \"surrogate.strict\"?");
    }

    static class Excluded {
        static long time() {
            return System.currentTimeMillis();
        }
    }

    static class Excluding {
        static long seen;

        @Test
        void test(@MockMethodOf(type = System.class, name = "currentTimeMillis") MockMethod clock) {
            clock.willReturn(1L);
            seen = Excluded.time();
        }
    }

    @Test
    void aParameterChangesWhatIsWovenWhileItsRunLasts() {
        Driver.LAUNCHER
                .run(mapOf("surrogate.weave.exclude", Excluded.class.getName()), Excluding.class)
                .assertPasses(1);
        assertThat(Excluding.seen).isGreaterThan(1);

        Driver.LAUNCHER.run(Excluding.class).assertPasses(1);
        assertThat(Excluding.seen).isEqualTo(1);
    }
}
