package net.sf.surrogate.it.kit;

import static net.sf.surrogate.it.kit.Java8.mapOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Fixture classes run by the real Jupiter engine in this JVM, and what came of them. */
public record Run(List<Finished> finished) {
    private static final String PREFIX = "junit.jupiter.execution.parallel.";

    public static final Map<String, String> PARALLEL = mapOf(
            PREFIX + "enabled", "true",
            PREFIX + "mode.default", "concurrent",
            PREFIX + "config.strategy", "fixed",
            PREFIX + "config.fixed.parallelism", "8");

    /** A test or container that was not skipped. */
    public record Finished(String name, boolean isTest, TestExecutionResult result) {}

    /** What drives the engine. Users run a launcher, which loads Surrogate's listeners. The test kit does not. */
    public enum Driver {
        TEST_KIT,
        LAUNCHER;

        public Run run(Class<?>... fixtures) {
            return run(Collections.emptyMap(), fixtures);
        }

        public Run run(Map<String, String> configuration, Class<?>... fixtures) {
            DiscoverySelector[] selectors =
                    Stream.of(fixtures).map(DiscoverySelectors::selectClass).toArray(DiscoverySelector[]::new);
            return new Run(this == TEST_KIT ? inTestKit(configuration, selectors) : launched(configuration, selectors));
        }
    }

    public static Run of(Class<?>... fixtures) {
        return with(Collections.emptyMap(), fixtures);
    }

    public static Run inParallel(Class<?>... fixtures) {
        return with(PARALLEL, fixtures);
    }

    public static Run with(Map<String, String> configuration, Class<?>... fixtures) {
        return Driver.LAUNCHER.run(configuration, fixtures);
    }

    private static List<Finished> inTestKit(Map<String, String> configuration, DiscoverySelector[] selectors) {
        return EngineTestKit.engine("junit-jupiter")
                .configurationParameters(configuration)
                .selectors(selectors)
                .execute()
                .allEvents()
                .finished()
                .map(event -> new Finished(
                        event.getTestDescriptor().getDisplayName(),
                        event.getTestDescriptor().isTest(),
                        event.getRequiredPayload(TestExecutionResult.class)))
                .collect(Collectors.toList());
    }

    private static List<Finished> launched(Map<String, String> configuration, DiscoverySelector[] selectors) {
        List<Finished> finished = new CopyOnWriteArrayList<>();
        TestExecutionListener recorder = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier node, TestExecutionResult result) {
                finished.add(new Finished(node.getDisplayName(), node.isTest(), result));
            }
        };
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectors)
                                .filters(EngineFilter.includeEngines("junit-jupiter", "junit-platform-suite"))
                                .configurationParameters(configuration)
                                .build(),
                        recorder);
        return finished;
    }

    /** What failed or aborted, tests and containers alike. */
    public List<Throwable> failures() {
        return finished.stream()
                .map(node -> node.result().getThrowable().orElse(null))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
    }

    public Throwable onlyFailure() {
        assertThat(failures()).hasSize(1);
        return failures().get(0);
    }

    /** The failure or abortion of the test method of this name. */
    public Throwable failureOf(String method) {
        return finished.stream()
                .filter(node -> node.isTest() && node.name().startsWith(method + "("))
                .map(node -> node.result().getThrowable().orElse(null))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " did not fail"));
    }

    public long passed() {
        return finished.stream()
                .filter(node -> node.isTest() && !node.result().getThrowable().isPresent())
                .count();
    }

    public void assertPasses(int tests) {
        List<Throwable> failures = failures();
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.size() + " failed; the first with " + failures.get(0), failures.get(0));
        }
        assertThat(passed()).isEqualTo(tests);
    }
}
