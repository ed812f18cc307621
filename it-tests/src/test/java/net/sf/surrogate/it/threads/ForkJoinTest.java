package net.sf.surrogate.it.threads;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;

import java.nio.file.Path;
import net.sf.surrogate.it.kit.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** How a test's thread tells its own work from a task that its pool runs on it meanwhile. */
class ForkJoinTest {
    private static final String PARALLEL = "-Djunit.jupiter.execution.parallel.";
    private static final String CHANGED = "redefined name=java.util.concurrent.ForkJoinTask";

    /** The placeholder is an expression that mocks the member. */
    private static final String TESTS = """
            class Source { static String name() { return "real"; } }
            @Surrogate class Tests {
                static class Read extends RecursiveTask<String> {
                    @Override protected String compute() { return Source.name(); }
                }
                static class Failing extends RecursiveAction {
                    @Override protected void compute() { throw new IllegalStateException(); }
                }
                @Test void test() throws Exception {
                    ((MockMethod) %s).willReturn("mock");
                    Read forked = new Read();
                    forked.fork();
                    new Failing().fork();
                    ForkJoinTask.helpQuiesce();

                    assertEquals("real", forked.join());
                    assertEquals("mock", new Read().invoke());
                    assertEquals("mock", Source.name());
                }
            }
            """;

    @TempDir
    Path folder;

    private Jvm jvm() {
        return new Jvm(folder)
                .options(
                        JRE.JAVA_8.isCurrentVersion()
                                ? "-XX:TraceRedefineClasses=1"
                                : "-Xlog:redefine+class+load=info");
    }

    private String runOnOneWorker(String mocking) {
        return jvm().options(
                        PARALLEL + "enabled=true",
                        PARALLEL + "config.strategy=fixed",
                        PARALLEL + "config.fixed.parallelism=1")
                .compile("Tests", Jvm.IMPORTS + String.format(TESTS, mocking))
                .run("Tests");
    }

    @Test
    void aParallelRunHearsOfEachTaskFromTheJdk() {
        assertThat(runOnOneWorker("Mocks.mockMethod(Source.class, \"name\")")).contains(CHANGED, "passed=1 failed=0");
    }

    /** The scan sees no mock here, so the test is under way before there is an agent. */
    @Test
    void aTestThatBeganBeforeThatReadsItsStackWithTheSameResults() {
        String byReflection = """
                Class.forName("net.sf.surrogate.core.Mocks").getMethod("mockMethod", Class.class, String.class, Class[].class)
                        .invoke(null, Source.class, "name", new Class<?>[0])""";

        assertThat(runOnOneWorker(byReflection)).contains("passed=1 failed=0");
    }

    @Test
    void aSequentialRunChangesNoClassOfTheJdk() {
        String output = jvm().compile("Tests", Jvm.IMPORTS + """
                        @Surrogate class Tests {
                            @Test void test() {
                                Mocks.whenCalled(() -> System.nanoTime()).willReturn(7L);
                                assertEquals(7L, ForkJoinPool.commonPool().submit(() -> System.nanoTime()).join());
                            }
                        }
                        """).run("Tests");

        assertThat(output).contains("passed=1 failed=0").doesNotContain("redefined name=java");
    }
}
