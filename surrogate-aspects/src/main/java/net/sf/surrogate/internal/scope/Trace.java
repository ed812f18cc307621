package net.sf.surrogate.internal.scope;

import java.util.List;
import java.util.function.Function;
import net.sf.surrogate.internal.mock.Facade;
import net.sf.surrogate.internal.report.Values;
import net.sf.surrogate.internal.site.CallKey;
import org.jspecify.annotations.Nullable;

/** The classic {@code surrogate.debug} lines, on standard output. */
public final class Trace {
    private Trace() {}

    public static boolean isOn() {
        return JvmState.tracing;
    }

    /** While on, every woven site reports, mocked or not. */
    public static synchronized void switchTo(boolean wanted) {
        if (wanted != isOn()) {
            JvmState.tracing = wanted;
            JvmState.LIVE_MOCKS.add(List.of(CallKey.EVERYWHERE), wanted ? 1 : -1);
        }
    }

    /** Reports the mocks that only one of two lists has. */
    static <T> void changes(List<T> before, List<T> after, Function<T, @Nullable Object> shown) {
        before.stream().filter(mock -> !after.contains(mock)).forEach(mock -> line("removed", shown.apply(mock)));
        after.stream().filter(mock -> !before.contains(mock)).forEach(mock -> line("added", shown.apply(mock)));
    }

    public static void line(Object subject, @Nullable Object value) {
        if (isOn()) {
            for (String waiting = nextWaitingLine(); waiting != null; waiting = nextWaitingLine()) {
                System.out.println(waiting);
            }
            System.out.println("surrogate:" + subject + "=" + ScopeHolder.unmocked(() -> text(value)));
        }
    }

    /** For a transformer, which must not wait for {@code System.out}. The line comes out before the next one. */
    public static void later(String subject, String value) {
        if (isOn()) {
            String line = "surrogate:" + subject + "=" + value;
            synchronized (JvmState.WAITING_LINES) {
                JvmState.WAITING_LINES.add(line);
            }
        }
    }

    private static @Nullable String nextWaitingLine() {
        synchronized (JvmState.WAITING_LINES) {
            return JvmState.WAITING_LINES.poll();
        }
    }

    private static String text(@Nullable Object value) {
        return value instanceof Facade || value instanceof String ? value.toString() : Values.describe(value);
    }
}
