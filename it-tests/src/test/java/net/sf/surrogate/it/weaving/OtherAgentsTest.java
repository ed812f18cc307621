package net.sf.surrogate.it.weaving;

import static net.sf.surrogate.it.kit.Java8.lines;
import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Surrogate beside agents that start before or after it. */
class OtherAgentsTest {
    private static final String STAMPS = """
            public class Stamps {
                public static long now() { return System.nanoTime(); }
                public int total() { return 1; }
            }
            """;

    private static final String CLOCK_TEST = Jvm.IMPORTS + """
            class ClockTest {
                @MockMethodOf(type = System.class, name = "nanoTime") MockMethod clock;
                @Test void test() { clock.willReturn(7); assertEquals(7, Stamps.now()); }
            }
            """;

    @TempDir
    Path folder;

    /** Returns what JDK 8 prints, where Surrogate cannot move behind a later agent. */
    private static String warningOf(String agent) {
        return "[Surrogate] WARNING: The agent " + agent
                + ".jar comes after Surrogate's, and so sees its changes to classes."
                + " If it measures coverage, put its -javaagent first.";
    }

    private Jvm withStamps() {
        return new Jvm(folder).compile("Stamps", STAMPS);
    }

    @Test
    void aLaterAgentThatCanRetransformSeesNoGateOrIsWarnedOf() {
        String output = withStamps()
                .compile("Coverage", """
                        import java.lang.instrument.*;
                        public class Coverage implements ClassFileTransformer {
                            public static void premain(String none, Instrumentation jvm) { jvm.addTransformer(new Coverage(), true); }
                            public byte[] transform(ClassLoader l, String name, Class<?> c, java.security.ProtectionDomain d, byte[] bytes) {
                                if ("Stamps".equals(name)) System.out.println(new String(bytes).contains("SurrogateGate"));
                                return null;
                            }
                        }
                        """)
                .compile("ClockTest", CLOCK_TEST)
                .withAgent()
                .withAgent("Coverage")
                .run("ClockTest");

        if (JRE.JAVA_8.isCurrentVersion()) {
            assertThat(lines(output)).containsExactly(warningOf("Coverage"), "true", "passed=1 failed=0");
        } else {
            assertThat(lines(output)).containsExactly("false", "passed=1 failed=0");
        }
    }

    @Test
    void aPropertyThatIsSetAfterAnotherAgentsClassesHaveLoadedCounts() {
        String output = withStamps()
                .compile("Other", """
                        public class Other {
                            static class Helper {}
                            public static void premain(String none) throws Exception {
                                Thread own = new Thread(Other::load);
                                own.start();
                                own.join();
                                System.setProperty("surrogate.weave.include", "library");
                            }
                            static void load() { new Helper(); }
                        }
                        """)
                .compile(
                        "Watch",
                        "package library; public class Watch { public static long now() { return System.nanoTime(); } }")
                .compile("ClockTest", CLOCK_TEST.replace("Stamps.", "library.Watch."))
                .moveToLibrary("library/Watch.class")
                .withAgent()
                .withAgent("Other")
                .run("ClockTest");

        assertThat(output)
                .isEqualToIgnoringNewLines(
                        (JRE.JAVA_8.isCurrentVersion() ? warningOf("Other") : "") + "passed=1 failed=0");
    }

    private static final String BOTH = Jvm.IMPORTS + """
                        class Both {
                            @MockMethodOf(type = Stamps.class, name = "total") MockMethod total;
                            @Test void test() {
                                total.willReturn(7);
                                Stamps mock = org.mockito.Mockito.mock(Stamps.class, call -> 5);
                                assertEquals(12, mock.total() + new Stamps().total());
                            }
                        }
                        """;

    @Test
    void aMockOfMockitosAnswersFirstEvenIfMockitoAttachedFirst() {
        String output = withStamps()
                .compile("Early", """
                        public class Early {
                            public static void premain(String none) { org.mockito.Mockito.mock(Stamps.class); }
                        }
                        """)
                .compile("Both", BOTH)
                .withAgent("Early")
                .run("Both");

        assertThat(output).contains("passed=1 failed=0").doesNotContain("[Surrogate]");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_17, disabledReason = "Mockito 4 has no agent")
    void orIsAnAgentThatComesFirst() {
        Jvm jvm = withStamps().compile("Both", BOTH).withAgent("org.mockito.internal.PremainAttach");

        assertThat(jvm.run("Both")).contains("passed=1 failed=0");
        assertThat(jvm.withAgent().run("Both")).contains("passed=1 failed=0");
    }
}
