package net.sf.surrogate.internal.trace;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import net.sf.surrogate.internal.jdk.Lists;
import net.sf.surrogate.internal.mock.Mock;
import net.sf.surrogate.internal.mock.MocksOff;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.site.CallKey;
import net.sf.surrogate.internal.site.LiveMockCounts;
import org.jspecify.annotations.Nullable;

/** The classic {@code surrogate.debug} lines, on standard output. */
public final class Trace {

    /** The lines that came up while a class was loading. */
    private static final Queue<String> WAITING_LINES = new ConcurrentLinkedQueue<>();

    private static volatile boolean on;

    private Trace() {}

    public static boolean isOn() {
        return on;
    }

    /** Switches the trace on or off. While it is on, every woven site reports, mocked or not. */
    public static synchronized void switchTo(boolean wanted) {
        if (wanted != on) {
            on = wanted;
            LiveMockCounts.OF_JVM.add(Lists.of(CallKey.EVERYWHERE), wanted ? 1 : -1);
        }
    }

    /** Reports the mocks that only one of two lists has. */
    public static <T> void changes(List<T> before, List<T> after, Function<T, @Nullable Object> shown) {
        before.stream().filter(mock -> !after.contains(mock)).forEach(mock -> line("removed", shown.apply(mock)));
        after.stream().filter(mock -> !before.contains(mock)).forEach(mock -> line("added", shown.apply(mock)));
    }

    public static void line(Object subject, @Nullable Object value) {
        if (isOn()) {
            for (String waiting = WAITING_LINES.poll(); waiting != null; waiting = WAITING_LINES.poll()) {
                System.out.println(waiting);
            }
            System.out.println("surrogate:" + subject + "=" + MocksOff.during(() -> text(value)));
        }
    }

    /** Keeps a line until the next one is printed, because a transformer must not wait for {@code System.out}. */
    public static void later(String subject, String value) {
        if (isOn()) {
            WAITING_LINES.add("surrogate:" + subject + "=" + value);
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Mock mock) {
            return mock.facade().toString();
        }
        return value instanceof String text ? text : Values.describe(value);
    }
}
