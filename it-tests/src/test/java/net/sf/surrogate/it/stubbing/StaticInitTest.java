package net.sf.surrogate.it.stubbing;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Run;
import net.sf.surrogate.junit5.MockMethodOf;
import net.sf.surrogate.junit5.SuppressStaticInit;
import org.junit.jupiter.api.Test;

class StaticInitTest {
    static class Suppressed {
        static final String VALUE = String.valueOf(1);

        static String name() {
            return "real";
        }
    }

    static class Initialised {
        static final String VALUE = String.valueOf(1);
    }

    static class Untouched {
        static final String VALUE = String.valueOf(1);
    }

    @SuppressStaticInit({Suppressed.class, Untouched.class})
    static class Skips {
        @Test
        void test(@MockMethodOf(type = Suppressed.class, name = "name") MockMethod name) {
            name.willReturn("mock");

            assertThat(Suppressed.VALUE).isNull();
            assertThat(Suppressed.name()).isEqualTo("mock");
        }
    }

    @SuppressStaticInit(Initialised.class)
    static class TooLate {
        @Test
        void test() {}
    }

    @Test
    void skipsOnlyWhatIsTriggeredWhileTheClassRuns() {
        Run.of(Skips.class).assertPasses(1);
        Run.of(Skips.class).assertPasses(1);

        assertThat(Untouched.VALUE).isEqualTo("1");
    }

    @Test
    void failsWhenTheInitialiserAlreadyRan() {
        assertThat(Initialised.VALUE).isEqualTo("1");

        assertThat(Run.of(TooLate.class).onlyFailure())
                .hasMessageContainingAll(
                        "Initialised already ran for real",
                        "reuseForks=false",
                        "triggered at net.sf.surrogate.it.stubbing.StaticInitTest.failsWhenTheInitialiserAlreadyRan");
    }
}
