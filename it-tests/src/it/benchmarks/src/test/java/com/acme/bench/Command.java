package com.acme.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A whole process to time. */
record Command(Path folder, List<String> words) {
    private static final Pattern PEAK_MEMORY = Pattern.compile("VmHWM:\\s*(\\d+)");

    record Run(double millis, String output) {
        double peakMebibytes() {
            Matcher peak = PEAK_MEMORY.matcher(output);
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN;
        }
    }

    record Runs(List<Run> all) {
        double millis() {
            return quantile(Run::millis, 0.5);
        }

        double peakMebibytes() {
            return quantile(Run::peakMebibytes, 0.5);
        }

        private double quantile(ToDoubleFunction<Run> figure, double share) {
            return all.stream().mapToDouble(figure).sorted().toArray()[(int) Math.round(share * (all.size() - 1))];
        }

        /** The median of the rounds' ratios, with its 95% interval by the sign test. */
        String against(Runs other) {
            double[] ratios = IntStream.range(0, all.size())
                    .mapToDouble(round ->
                            all.get(round).millis() / other.all.get(round).millis())
                    .sorted()
                    .toArray();
            int middle = ratios.length / 2;
            int reach = Math.min(middle, (int) Math.ceil(0.98 * Math.sqrt(ratios.length)));
            return "%.3fx (%.3f to %.3f)".formatted(ratios[middle], ratios[middle - reach], ratios[middle + reach]);
        }

        /** The median, and the range of the middle half. */
        @Override
        public String toString() {
            return "%.0f ms (%.0f to %.0f)"
                    .formatted(millis(), quantile(Run::millis, 0.25), quantile(Run::millis, 0.75));
        }
    }

    /** Runs the commands in turn, round after round, so that a noisy minute hits them alike. The first round is dropped. */
    static Map<String, Runs> race(Map<String, Command> commands, int rounds) throws IOException, InterruptedException {
        Map<String, Runs> results = new LinkedHashMap<>();
        for (int round = 0; round <= rounds; round++) {
            for (Map.Entry<String, Command> command : commands.entrySet()) {
                Run run = command.getValue().run();
                if (round > 0) {
                    results.computeIfAbsent(command.getKey(), name -> new Runs(new ArrayList<>()))
                            .all()
                            .add(run);
                }
            }
        }
        return results;
    }

    Run run() throws IOException, InterruptedException {

        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(words + " failed:\n" + output);
        }
        return new Run((System.nanoTime() - start) / 1e6, output);
    }
}
