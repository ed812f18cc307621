package net.sf.surrogate.it.classic;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import net.sf.surrogate.it.kit.Jvm;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A mutation tester counts a mutant that the JVM refuses as detected, so weaving must not get in the way of one. */
class PointcutHotSwapTest {
    private static final String SOURCE = """
            class Dice {
                static final Object LOCK = new Object();
                static String roll() { return ""%s; }
            }""";

    @Test
    void anEditMayAddAndRemoveAdvisedCallsAndBeUndone(@TempDir Path folder) {
        Jvm jvm = new Jvm(folder).withAgent().options("-Dsurrogate.pointcut=call(* java.lang.System.lineSeparator())");
        for (int calls : new int[] {0, 2, 1}) {
            jvm.compile("Dice", String.format(SOURCE, StringUtils.repeat(" + System.lineSeparator()", calls)))
                    .file(calls + ".bytes", Jvm.read(folder.resolve("test-classes/Dice.class")));
        }

        String output = jvm.compile("Swaps", """
                        import java.lang.instrument.ClassDefinition;
                        @net.sf.surrogate.junit5.Surrogate
                        class Swaps {
                            @org.junit.jupiter.api.Test
                            void test() throws Exception {
                                net.sf.surrogate.core.SurrogateManager.getInstance().addMock("x");
                                for (String calls : "2 0 1 2".split(" ")) {
                                    byte[] edited = java.nio.file.Files.readAllBytes(java.nio.file.Paths.get(Swaps.class.getResource(calls + ".bytes").toURI()));
                                    net.bytebuddy.agent.ByteBuddyAgent.install()
                                            .redefineClasses(new ClassDefinition(Dice.class, edited));
                                    System.out.append('[').append(Dice.roll()).append(']');
                                }
                            }
                        }""").run("Swaps");

        assertThat(output).isEqualToIgnoringNewLines("[xx][][x][xx]passed=1 failed=0");
    }
}
