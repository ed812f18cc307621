package net.sf.surrogate.it.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.sf.surrogate.core.Invocation;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.core.SurrogateManager;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.junit5.MockMethodOf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a JVM of its own, because the depth depends on the stack's size and on what has been compiled. */
class RecursionTest {
    /** The size of the stack. JDK 11 has been seen to overflow the usual one at these depths. */
    private static final String STACK = JRE.currentVersionNumber() >= 17 ? "-Xss1m" : "-Xss1500k";

    static class Depths {
        static int gatedDepth;
        static int plainDepth;

        static int spied(int levels) {
            return levels == 0 ? 0 : 1 + spied(levels - 1);
        }

        int spiedOn(String text, int levels) {
            return levels == 0 ? 0 : 1 + spiedOn(text, levels - 1);
        }

        @SuppressWarnings("InfiniteRecursion")
        static void gated() {
            gatedDepth++;
            gated();
        }

        @SuppressWarnings("InfiniteRecursion")
        static void plain() {
            plainDepth++;
            plain();
        }
    }

    static class Spy {
        @Test
        void test(@MockMethodOf(type = Depths.class, name = "spied") MockMethod spied) {
            spied.willCallReal();

            for (int round = 0; round < 30; round++) {
                assertThat(Depths.spied(750)).isEqualTo(750);
            }
        }
    }

    static class InstanceSpy {
        @Test
        void test(@MockMethodOf(type = Depths.class, name = "spiedOn") MockMethod spied) {
            spied.willCallReal();

            int levels = Integer.getInteger("levels");
            for (int round = 0; round < 30; round++) {
                assertThat(new Depths().spiedOn("text", levels)).isEqualTo(levels);
            }
        }
    }

    static class Answer {
        @Test
        void test(@MockMethodOf(type = Depths.class, name = "spied") MockMethod spied) {
            spied.willAnswer(Invocation::callReal);

            assertThat(Depths.spied(500)).isEqualTo(500);
        }
    }

    static class Closed {
        @Test
        void test(@MockMethodOf(type = Depths.class, name = "gated") MockMethod gated) {
            SurrogateManager.getInstance().removeMockMethod(gated);

            org.junit.jupiter.api.Assertions.assertThrows(StackOverflowError.class, Depths::gated);
            org.junit.jupiter.api.Assertions.assertThrows(StackOverflowError.class, Depths::plain);

            assertThat(Depths.gatedDepth).isGreaterThan(Depths.plainDepth * 95 / 100);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=3", "-Xmixed"})
    void aSpyRecursesSevenHundredAndFiftyLevels(String mode, @TempDir Path folder) {
        assertThat(new Jvm(folder).options(STACK, mode).run(Spy.class)).isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    /** Frames are largest for a moment, while the JIT has compiled some of the methods and not the others. */
    @ParameterizedTest
    @CsvSource({"-Xint, 750", "-XX:TieredStopAtLevel=3, 600"})
    void aSpyThatHasAReceiverAndArgumentsRecursesNearlyAsDeep(String mode, int levels, @TempDir Path folder) {
        assertThat(new Jvm(folder).options(STACK, mode, "-Dlevels=" + levels).run(InstanceSpy.class))
                .isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void anAnswerThatCallsTheRealCodeRecursesFiveHundredLevels(@TempDir Path folder) {
        assertThat(new Jvm(folder).options(STACK, "-Xint").run(Answer.class))
                .isEqualToIgnoringNewLines("passed=1 failed=0");
    }

    @Test
    void aClosedGateTakesNoStack(@TempDir Path folder) {
        assertThat(new Jvm(folder).options("-Xint").run(Closed.class)).isEqualToIgnoringNewLines("passed=1 failed=0");
    }
}
