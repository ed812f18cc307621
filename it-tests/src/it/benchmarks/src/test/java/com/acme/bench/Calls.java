package com.acme.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, each in JVMs that have one tool's agent. They take turns, so that a noisy minute hits them alike. */
final class Calls {
    private static final String REAL_TIME_FOR_JMH = "-Dsurrogate.weave.exclude=com.acme.bench.jmh_generated";

    private static final String PARALLEL = "-Djunit.jupiter.execution.parallel.";
    private static final int ROUNDS = 4;

    /** A benchmark, and the test that it runs in. In parallel mode a rival test runs beside that. */
    private record Case(String label, String benchmark, Tool tool, Class<?> host, boolean parallel) {
        List<String> options() {
            String tests = host.getName() + (parallel ? "," + InsideATest.Rival.class.getName() : "");
            return List.of(
                    "-Djmh.executor=CUSTOM",
                    "-Djmh.executor.class=" + InsideATest.class.getName(),
                    "-D" + InsideATest.TESTS + "=" + tests,
                    // The other tools' JVMs have Surrogate's jars too, and must not be woven.
                    "-Dsurrogate.attach=false",
                    PARALLEL + "enabled=" + parallel,
                    PARALLEL + "mode.default=concurrent",
                    PARALLEL + "config.strategy=fixed",
                    PARALLEL + "config.fixed.parallelism=4");
        }
    }

    /** The cases of each table, which are compared with its first. */
    private static final List<List<Case>> TABLES = List.of(
            List.of(
                    ours("First ten calls, Surrogate, willReturn", "surrogateFirstTen", false),
                    ours("First ten calls, Surrogate, whenCalled", "whenCalledFirstTen", false),
                    new Case(
                            "First ten calls, Mockito",
                            "mockitoFirstTen",
                            Tool.MOCKITO,
                            InsideATest.PlainHost.class,
                            false)),
            List.of(
                    ours("Long run, Surrogate, willReturn", "surrogate", false),
                    ours("Long run, Surrogate, whenCalled", "whenCalled", false),
                    ours("Long run, Surrogate, willReturn, parallel mode", "surrogate", true),
                    ours("Mocked only by a concurrent test", "bystander", true),
                    new Case(
                            "Mocked only by a concurrent test, from a test without Surrogate",
                            "bystander",
                            Tool.SURROGATE,
                            InsideATest.PlainHost.class,
                            true),
                    new Case("Long run, Mockito", "mockito", Tool.MOCKITO, InsideATest.PlainHost.class, false),
                    new Case("Long run, JMockit", "jmockit", Tool.JMOCKIT, InsideATest.PlainHost.class, false)));

    private Calls() {}

    private static Case ours(String label, String benchmark, boolean parallel) {
        return new Case(label, benchmark, Tool.SURROGATE, InsideATest.SurrogateHost.class, parallel);
    }

    static List<String> mocked() throws RunnerException {
        return compare("StubbedCall.", TABLES);
    }

    static List<String> mockObjects() throws RunnerException {
        return compare(
                "NewObject.",
                List.of(List.of(
                        ours("Warm, Surrogate", "surrogate", false),
                        new Case("Warm, Mockito", "mockito", Tool.MOCKITO, InsideATest.PlainHost.class, false))));
    }

    private static List<String> compare(String benchmarks, List<List<Case>> tables) throws RunnerException {
        List<String> rows = new ArrayList<>();
        for (List<Case> table : tables) {
            Map<String, List<BenchmarkResult>> forks = new LinkedHashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (Case each : table) {
                    add(
                            each.label(),
                            run(benchmarks + each.benchmark() + "$", each.tool(), each.options())
                                    .get(0),
                            forks);
                }
            }
            rows.addAll(rowsOf(forks));
        }
        return rows;
    }

    /** Runs each benchmark of a class with each value of its one parameter. */
    static List<String> withEachValue(String benchmarks, String parameter) throws RunnerException {
        Map<String, List<BenchmarkResult>> forks = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (RunResult result : run(benchmarks, Tool.SURROGATE, List.of())) {
                add(
                        result.getPrimaryResult().getLabel() + ", " + parameter + ": "
                                + result.getParams().getParam(parameter),
                        result,
                        forks);
            }
        }
        return rowsOf(forks);
    }

    private static void add(String label, RunResult result, Map<String, List<BenchmarkResult>> forks) {
        forks.computeIfAbsent(label, absent -> new ArrayList<>()).addAll(result.getBenchmarkResults());
    }

    private static RunResult combined(List<BenchmarkResult> forks) {
        return new RunResult(forks.get(0).getParams(), forks);
    }

    private static List<RunResult> run(String name, Tool tool, List<String> options) throws RunnerException {
        return List.copyOf(new Runner(new OptionsBuilder()
                        .include(name)
                        .jvmArgs(tool.agent(), "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", REAL_TIME_FOR_JMH)
                        .jvmArgsAppend(options.toArray(String[]::new))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run());
    }

    private static List<String> rowsOf(Map<String, List<BenchmarkResult>> forks) {
        double first =
                combined(forks.values().iterator().next()).getPrimaryResult().getScore();
        List<String> rows = new ArrayList<>();
        forks.forEach((label, results) -> {
            RunResult result = combined(results);
            double nanos = result.getPrimaryResult().getScore();
            rows.add("| %s | %.2f +- %.2f ns | %.0f bytes | %.2fx the first row |"
                    .formatted(
                            label,
                            nanos,
                            result.getPrimaryResult().getScoreError(),
                            result.getSecondaryResults()
                                    .get("gc.alloc.rate.norm")
                                    .getScore(),
                            nanos / first));
        });
        return rows;
    }
}
