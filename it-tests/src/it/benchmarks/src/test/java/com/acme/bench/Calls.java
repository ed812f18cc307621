package com.acme.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

    private static final int ROUNDS = 4;

    private Calls() {}

    static List<String> measure() throws RunnerException {
        Map<String, List<BenchmarkResult>> stubbed = new LinkedHashMap<>();
        Map<String, List<BenchmarkResult>> real = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Tool tool : List.of(Tool.SURROGATE, Tool.MOCKITO, Tool.JMOCKIT)) {
                add(run("StubbedCall." + tool.name().toLowerCase(Locale.ROOT), tool), stubbed);
            }
            add(run("RealCall", Tool.SURROGATE), real);
        }
        List<String> rows = new ArrayList<>();
        double ours =
                combined(stubbed.values().iterator().next()).getPrimaryResult().getScore();
        for (List<BenchmarkResult> forks : stubbed.values()) {
            RunResult result = combined(forks);
            rows.add(row(result, "")
                    + " %.1fx Surrogate's |".formatted(result.getPrimaryResult().getScore() / ours));
        }
        for (List<BenchmarkResult> forks : real.values()) {
            RunResult result = combined(forks);
            rows.add(row(result, ", other mocked: " + result.getParams().getParam("otherMocked")));
        }
        return rows;
    }

    private static void add(Collection<RunResult> results, Map<String, List<BenchmarkResult>> forks) {
        for (RunResult result : results) {
            forks.computeIfAbsent(result.getParams().id(), id -> new ArrayList<>())
                    .addAll(result.getBenchmarkResults());
        }
    }

    private static RunResult combined(List<BenchmarkResult> forks) {
        return new RunResult(forks.get(0).getParams(), forks);
    }

    private static Collection<RunResult> run(String name, Tool tool) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(name)
                        .jvmArgs(tool.agent(), "-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", REAL_TIME_FOR_JMH)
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
                .run();
    }

    private static String row(RunResult result, String variant) {
        return "| %s%s | %.2f +- %.2f ns | %.0f bytes |"
                .formatted(
                        result.getParams().getBenchmark().replace("com.acme.bench.", ""),
                        variant,
                        result.getPrimaryResult().getScore(),
                        result.getPrimaryResult().getScoreError(),
                        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
}
