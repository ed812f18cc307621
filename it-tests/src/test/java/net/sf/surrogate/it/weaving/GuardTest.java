package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.LongSupplier;
import net.sf.surrogate.core.MockMethod;
import net.sf.surrogate.it.kit.Jvm;
import net.sf.surrogate.it.kit.Legacy;
import net.sf.surrogate.junit5.MockMethodOf;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
    @TempDir
    Path folder;

    static class MocksLegacy {
        @MockMethodOf(type = Legacy.class, name = "name")
        MockMethod name;

        @Test
        void test() {
            assertThat(Legacy.name()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-Dsurrogate.weave.exclude=net.sf.surrogate.it.KIT | Legacy is excluded from weaving. Take it out of surrogate.weave.exclude.",
                "-Dsurrogate.attach=false | because surrogate.attach is false. Start the test JVM with -javaagent:",
                "-XX:+DisableAttachMechanism | Start the test JVM with -javaagent:<path to surrogate-junit5.jar>."
            })
    void aMockThatCannotBeWovenNamesTheFieldAndTheSetting(String option, String message) {
        assertThat(new Jvm(folder).with(Legacy.class).options(option).run(MocksLegacy.class))
                .contains("field MocksLegacy.name: A mock of Legacy.name() cannot take effect", message)
                .contains("passed=0 failed=1");
    }

    @Test
    void aJvmThatCannotAttachGetsTheAgentsOptionToPaste() {
        String output = new Jvm(folder)
                .with(Legacy.class)
                .options("-XX:+DisableAttachMechanism")
                .run(MocksLegacy.class);

        Path jar = Jvm.rootOf(MockMethodOf.class);
        assertThat(output).contains("Or weave at build time");
        assertThat(output.contains("Here that is \"-javaagent:" + jar + "\""))
                .as(output)
                .isEqualTo(jar.toFile().isFile());
    }

    static class LoadedEarly {
        static String own() {
            return "real";
        }

        @Test
        void jdkCallsInTheTestClass(
                @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock,
                @MockMethodOf(type = Random.class, name = "<init>", params = long.class) MockMethod newRandom) {
            Random prepared = new Random();
            newRandom.given(1).willReturn(prepared);
            LongSupplier reference = System::nanoTime;

            assertThat(System.nanoTime() + reference.getAsLong()).isZero();
            assertThat(new Random(clock.calls().isEmpty() ? 0 : 1)).isSameAs(prepared);
        }

        @Test
        void itsOwnMethod(@MockMethodOf(type = LoadedEarly.class, name = "own") MockMethod own) {
            assertThat(own()).isNull();
        }
    }

    @Test
    void aTestClassThatWasLoadedBeforeTheAttachGetsItsGates() {
        assertThat(new Jvm(folder).with(Legacy.class).loadingTestEarly().run(LoadedEarly.class))
                .isEqualToIgnoringNewLines("passed=2 failed=0");
    }

    @Test
    void theAgentNeedsNoAttach() {
        assertThat(new Jvm(folder)
                        .with(Legacy.class)
                        .loadingTestEarly()
                        .withAgent()
                        .options("-XX:+DisableAttachMechanism")
                        .run(LoadedEarly.class))
                .isEqualToIgnoringNewLines("passed=2 failed=0");
    }

    @Test
    void aClassThatCannotBeWovenFailsItsTestAndNoOther() {
        // 65,535 bytes of code with the return, which is all that the JVM allows. No gate fits beside it.
        String huge = StringUtils.repeat("n = 1;", 16_380) + "n = 100; n = 100; System.nanoTime();";
        String output =
                new Jvm(folder).compile("Tests", String.format("""
                import static org.junit.jupiter.api.Assertions.*;
                import net.sf.surrogate.core.*;
                import net.sf.surrogate.junit5.*;
                import org.junit.jupiter.api.*;
                class Big { static int n; static void now() { %s } static String name() { return "real"; } }
                class Fine { static String name() { return "real"; } }
                @TestMethodOrder(MethodOrderer.MethodName.class)
                class Tests {
                    @Test void a(@MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock) { Big.now(); }
                    @Test void b(@MockMethodOf(type = Fine.class, name = "name") MockMethod name) { assertNull(Fine.name()); }
                    @Test void c(@MockMethodOf(type = Big.class, name = "name") MockMethod name) { assertNull(Big.name()); }
                }
                """, huge)).run("Tests");

        assertThat(output)
                .contains("A mock of System.nanoTime() cannot take effect: Big could not be woven")
                .contains("add Big to surrogate.weave.exclude.", "passed=2 failed=1")
                .doesNotContain("VerifyError");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_17)
    void aStackMapFailureAtAHandWrittenPointcutStopsNoLaterWeaving() {
        String output = new Jvm(folder)
                .options("-Dsurrogate.pointcut=call(Box.new(..))")
                .compile("Tests", """
                        import static org.junit.jupiter.api.Assertions.*;
                        import net.sf.surrogate.core.*;
                        import net.sf.surrogate.junit5.*;
                        import org.junit.jupiter.api.*;
                        record Box(int n) {}
                        class Awkward { static Box make(int k) { return new Box(switch (k) {
                            case 0 -> 0; default -> { try { yield 1 / k; } catch (Error e) { yield 2; } } }); } }
                        class Fine { static String name() { return "real"; } }
                        class Tests {
                            @Test void test() throws Exception {
                                assertEquals(1, Awkward.make(1).n());
                                SurrogateManager.getInstance().addMockMethod(new MockMethod(Fine.class, "name"));
                                assertNull(Fine.name());
                            }
                        }
                        """)
                .run("Tests");

        assertThat(output)
                .contains("WARNING: Awkward could not be woven", "passed=1 failed=0")
                .doesNotContain("VerifyError");
    }
}
