package net.sf.surrogate.it.kit;

import static net.sf.surrogate.junit5.SurrogateAssertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Fixture classes run by the real Jupiter engine in this JVM, and what came of them. */
public record Run(EngineExecutionResults results) {

    public static Run of(Class<?>... fixtures) {
        return with(Map.of(), fixtures);
    }

    public static Run inParallel(Class<?>... fixtures) {
        String prefix = "junit.jupiter.execution.parallel.";
        return with(
                Map.of(
                        prefix + "enabled", "true",
                        prefix + "mode.default", "concurrent",
                        prefix + "config.strategy", "fixed",
                        prefix + "config.fixed.parallelism", "8"),
                fixtures);
    }

    public static Run with(Map<String, String> configuration, Class<?>... fixtures) {
        EngineTestKit.Builder engine = EngineTestKit.engine("junit-jupiter").configurationParameters(configuration);
        for (Class<?> fixture : fixtures) {
            engine.selectors(selectClass(fixture));
        }
        return new Run(engine.execute());
    }

    /** What failed or aborted, tests and containers alike. */
    public List<Throwable> failures() {
        return results.allEvents().finished().stream()
                .flatMap(event -> event.getRequiredPayload(TestExecutionResult.class).getThrowable().stream())
                .toList();
    }

    public Throwable onlyFailure() {
        assertThat(failures()).hasSize(1);
        return failures().get(0);
    }

    /** The failure or abortion of the test method of this name. */
    public Throwable failureOf(String method) {
        return results.testEvents().finished().stream()
                .filter(event -> event.getTestDescriptor().getDisplayName().startsWith(method + "("))
                .flatMap(event -> event.getRequiredPayload(TestExecutionResult.class).getThrowable().stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " did not fail"));
    }

    public long passed() {
        return results.testEvents().succeeded().count();
    }

    public void assertPasses(int tests) {
        List<Throwable> failures = failures();
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.size() + " failed; the first with " + failures.get(0), failures.get(0));
        }
        assertThat(passed()).isEqualTo(tests);
    }
}
