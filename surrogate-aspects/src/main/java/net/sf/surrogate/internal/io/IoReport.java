package net.sf.surrogate.internal.io;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.sf.surrogate.internal.report.Failures;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.settings.Settings;
import net.sf.surrogate.internal.threads.Launch;
import net.sf.surrogate.internal.threads.RunningScopes;

/** Collects the places that do real I/O under {@code surrogate.io=report}, and prints them as one list. */
public final class IoReport {
    private static final int NAMED = 3;
    private static final Map<String, Entry> BY_PLACE = new ConcurrentSkipListMap<>();

    static {
        // JUnit 4 tells a rule of no end of the run. By then a build tool may no longer pass on System.err.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> printWith(Failures::warnWhileLoading), "surrogate-io-report"));
    }

    /** One place, with the first few things that it did. */
    private record Entry(String advice, Set<String> actions, Set<String> tests) {}

    private IoReport() {}

    static void add(Effect effect, IoStack stack, String test) {
        String place = stack.place().after("");
        Entry entry = BY_PLACE.computeIfAbsent(
                place.isEmpty() ? "The JDK, on a thread of its own" : place,
                first -> new Entry(stack.advice() + effect.allowance(), new LinkedHashSet<>(), new LinkedHashSet<>()));
        synchronized (entry) {
            if (entry.actions.size() <= NAMED) {
                entry.actions.add(effect.action());
            }
            entry.tests.add(test);
        }
    }

    /** Prints the list and forgets it, as a launch in report mode has ended. One that ran within such a launch prints none. */
    public static void printAfter(Launch launch) {
        if (reports(launch)
                && RunningScopes.launches().stream().noneMatch(other -> !other.equals(launch) && reports(other))) {
            if (BY_PLACE.isEmpty()) {
                System.err.println("[Surrogate] No test did real I/O.");
            }
            print();
        }
    }

    private static boolean reports(Launch launch) {
        try {
            return launch.settings().io() == Settings.Io.REPORT;
        } catch (IllegalArgumentException | IllegalStateException badSetting) {
            return false;
        }
    }

    static void print() {
        printWith(Failures::warn);
    }

    private static synchronized void printWith(Consumer<String> printer) {
        if (BY_PLACE.isEmpty()) {
            return;
        }
        StringBuilder list =
                new StringBuilder("The tests did real I/O in " + Values.counted(BY_PLACE.size(), "place") + ".");
        BY_PLACE.forEach((place, entry) -> {
            synchronized (entry) {
                String moreTests = entry.tests.size() > NAMED ? " and " + (entry.tests.size() - NAMED) + " more" : "";
                list.append("\n\n" + place + "\n  did: " + firstOf(entry.actions)
                                + (entry.actions.size() > NAMED ? " and more" : ""))
                        .append("\n  in: " + firstOf(entry.tests) + moreTests)
                        .append(entry.advice.replace("\n", "\n  "));
            }
        });
        BY_PLACE.clear();
        printer.accept(list.toString());
    }

    private static String firstOf(Set<String> all) {
        return all.stream().limit(NAMED).collect(Collectors.joining("; "));
    }
}
